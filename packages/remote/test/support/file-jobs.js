// Jobs that take or give files. The tests of the queue use them too.
import { download, runOf, savePoint } from '@meanwhile/core/worker'
import { createHash } from 'node:crypto'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

async function digestOf(file) {
  const hash = createHash('sha256')
  for await (const bytes of file.stream()) hash.update(bytes)
  return hash.digest('hex')
}

export const fileJobs = {
  /** Tells of each of the files. With `holds`, it then waits for its cancel. */
  async digest({ files, holds }, controller) {
    const told = []
    for (const file of files) {
      const { name, type, size } = file
      told.push({ name, type, size, isFile: file instanceof File, digest: await digestOf(file) })
    }
    controller.display('read')
    while (holds && controller.running) await sleep(5)
    return told
  },
  /** Adds up a file's bytes, 10 kB at a time. The first attempt stops half-way, and waits to be ended. */
  async digestSaving(file, controller) {
    const point = savePoint(controller, { at: 0, sum: 0 })
    const { attempt } = runOf(controller)
    let { at, sum } = point.value
    const from = at
    for (; at < (attempt > 1 ? file.size : file.size / 2); at += 10_000) {
      for (const byte of await file.slice(at, at + 10_000).bytes()) sum += byte
    }
    await point.commit({ at, sum })
    controller.display('half')
    while (attempt === 1 && controller.running) await sleep(5)
    return { from, sum }
  },
  /** Reads a file in each of the ways that a File has. */
  async read({ file, way }) {
    if (way === 'return') return { file }
    if (way === 'wrap') return new Blob([file]).size
    const form = new FormData()
    form.append('file', file)
    const parts = [[], [5], [-7], [3, 9], [9, 3], [2, -2, 'A/B'], [1e9]].map((range) =>
      file.slice(...range),
    )
    const byob = file.slice(1, 4).stream().getReader({ mode: 'byob' })
    return {
      facts: [file.name, file.type, file.size, file.lastModified, file instanceof Blob],
      text: await file.text(),
      length: (await file.arrayBuffer()).byteLength,
      parts: await Promise.all(parts.map(async (part) => [part.type, await part.slice(1).text()])),
      byob: [
        ...(await byob.read(new Uint8Array(9))).value,
        (await byob.read(new Uint8Array(9))).done,
      ],
      response: await new Response(file).text(),
      form: await (await new Response(form).formData()).get('file').text(),
    }
  },
  /** A download of numbered lines. Without a count, they go on until the cancel. */
  lines({ count = Infinity, name = 'lines.txt', type, throws }, controller) {
    async function* lines() {
      for (let n = 0; n < count && controller.running; n++) {
        if (n === throws && runOf(controller).attempt === 1) throw new Error('Out of lines.')
        controller.setProgress(n)
        yield `${n}`.padEnd(999) + '\n'
      }
    }
    return { count, file: download(lines(), { name, type }) }
  },
  /** Its download saves after each of 20 lines. The first attempt stops half-way, and waits to be ended. */
  linesSaving(_, controller) {
    const point = savePoint(controller, 0)
    async function* lines() {
      for (let n = point.value; n < 20; n++) {
        yield `${n}`.padEnd(999) + '\n'
        if (n % 2) await point.commit(n + 1)
        else point.save(n + 1)
        if (n < 9 || runOf(controller).attempt > 1) continue
        controller.display('half')
        while (controller.running) await sleep(5)
      }
    }
    return download(lines())
  },
  async *sizes(file) {
    for await (const { length } of file.stream()) yield length
  },
  /** Gives a download of each source. */
  give: (sources) => sources.map((source) => download(source)),
  Summer: class {
    initialize() {}
    async start() {
      this.digest = await digestOf(this.files[0])
    }
  },
}
