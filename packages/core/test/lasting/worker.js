import { download, expose, runOf, savePoint, transfer } from '@meanwhile/core/worker'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

class OutOfStock extends Error {
  name = 'OutOfStock'
}

expose({
  echo: (value) => value,
  report: (type) => ({
    files: [
      download(new Blob(['a', 'b']).stream(), { name: 'a.txt', type }),
      download(new File(['c'], 'c.csv', { type: 'text/csv' })),
    ],
  }),
  /** Its chunks are `[row, attempt]`, so they differ on each attempt. Its result has the sum of those attempts. */
  async rows({ count = Infinity, ms = 5, asksAt, file, tag }, controller) {
    const { attempt } = runOf(controller)
    const point = savePoint(controller, { row: 0, sum: 0, tag })
    controller.display(`${attempt}`)
    let { row, sum, answer } = point.value
    while (row < count) {
      await controller.checkpoint()
      if (row === asksAt) answer = await controller.ask(row)
      await controller.emit([row, attempt])
      if (ms) await sleep(ms)
      sum += attempt
      point.save({ row: ++row, sum, answer, tag: point.value.tag })
      controller.setProgress(row, Math.min(count, 10_000))
    }
    return { ...point.value, file: file && `${file.name}: ${await file.text()}` }
  },
  /** Follows the steps that `script` has for this attempt. Gives what it began with. */
  async scripted(script, controller) {
    const { attempt, key } = runOf(controller)
    const { version, steps = [], hasPoint = true } = script[attempt - 1] ?? script.at(-1)
    const point = hasPoint && savePoint(controller, 'first', { version })
    const began = point.value
    const DEEDS = {
      emit: (value) => controller.emit(value),
      commit: (value) => point.commit(value),
      async flood(count) {
        for (let n = 0; n < count;) {
          controller.emit(n)
          point.save({ n: ++n })
        }
      },
      commitLarge: () => point.commit(new Uint8Array(3e6)),
      emitPort: () => controller.emit(transfer(new MessageChannel().port1)),
      async fill() {
        for (;;) {
          await controller.emit(crypto.getRandomValues(new Uint8Array(65_536)))
          await point.commit('filling')
        }
      },
      throw: () => Promise.reject(new OutOfStock('No nails.')),
      die: () => new Promise(() => setTimeout(() => JSON.parse('uncaught'))),
      sleep,
      async wait() {
        controller.display(`waiting ${attempt}`)
        while (controller.running) await sleep(5)
      },
    }
    for (const [deed, value] of steps) await DEEDS[deed](value)
    return { began, attempt, key }
  },
})
