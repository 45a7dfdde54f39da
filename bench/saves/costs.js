import { median } from '../measures.js'

const STREAMS = {
  small: { count: 50_000, length: 20, words: 0 },
  long: { count: 1500, length: 10_000, words: 0 },
  heavy: { count: 50_000, length: 20, words: 5000 },
}

/** What saves cost a loop and a stream, wherever the jobs of `jobOf` run. */
export async function costs(jobOf, scale) {
  const figures = { loop: await jobOf('loopCost').run(Math.ceil(21 * scale)) }
  for (const [name, stream] of Object.entries(STREAMS)) {
    const count = Math.ceil(stream.count * scale)
    async function timeOf(words) {
      let received = 0
      const start = performance.now()
      await jobOf('stream').run({ ...stream, count, words }, { onChunk: () => void received++ })
      if (received !== count) throw new Error(`${received} of ${count} chunks came.`)
      return performance.now() - start
    }
    // They take turns, and the first turn warms up.
    const ratios = []
    while (ratios.length < 6) ratios.push((await timeOf()) / (await timeOf(stream.words)))
    figures[name] = median(ratios.slice(1))
  }
  return figures
}
