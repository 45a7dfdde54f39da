// One sample of one library, in Node or in a page.
import { check, timed } from '../measures.js'

const TAKES_BYTES = ['gzip', 'hash']

export const inputOf = (name, bytes) =>
  TAKES_BYTES.includes(name) ? new Uint8Array(bytes) : new TextDecoder().decode(bytes)

/** Of some of the results, to be compared with what the library gives on the benchmark's own thread. */
export const someOf = (list) => list.filter((_, at) => at % 25 === 0)

export function digestOf(results) {
  const spell = (_, value) => (ArrayBuffer.isView(value) ? value.join() : value)
  const text = JSON.stringify(results, spell)
  let digest = 0
  for (let at = 0; at < text.length; at++) digest = (digest * 31 + text.charCodeAt(at)) | 0
  return digest
}

/**
 * Files a second: `cold` from the opening of the contender until each file has been done once, and
 * `warm` over two more passes.
 */
export async function passes(open, name, inputs, digest) {
  const checked = []
  let job
  async function pass() {
    const [ms, results] = await timed(async () => {
      job ??= (await open()).job(name)
      return Promise.all(inputs.map((input) => job(input)))
    })
    checked.push(someOf(results))
    return ms
  }
  const coldMs = await pass()
  const warmMs = ((await pass()) + (await pass())) / 2
  for (const results of checked) check(digestOf(results) === digest, name)
  return { cold: (inputs.length * 1000) / coldMs, warm: (inputs.length * 1000) / warmMs }
}
