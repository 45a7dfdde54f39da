// Makes plain runs for `calls.test.js`. It is their worker file too.
import { takeCoverage } from 'node:v8'
import { isMainThread } from 'node:worker_threads'

// The library's clock stands still on each side. On a busy machine the runs would seem slow, and both
// sides would have more to decide.
if (isMainThread) {
  const { createPool } = await import('@meanwhile/core')
  const { nodeThreads } = await import('@meanwhile/core/node')
  performance.now = () => 0
  const pool = createPool(nodeThreads(new URL(import.meta.url)), { size: 1 })
  const inputs = Array(Number(process.argv[2])).fill('x'.repeat(5000))
  await Promise.all(inputs.map((text) => pool.job('work').run(text)))
  await pool.job('writeCounts').run()
  process.exit()
} else {
  process.uptime = () => 0
  const { expose } = await import('@meanwhile/core/worker')
  expose({
    /** A third of a millisecond, as for a small file. */
    work(text) {
      for (const end = performance.now() + 0.3; performance.now() < end;);
      return text
    },
    writeCounts: () => takeCoverage(),
  })
}
