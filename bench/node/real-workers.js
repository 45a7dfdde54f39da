// Measures overlap and `emit`, which no peer has a like of, and prints JSON.
// Usage: node real-workers.js [scale]
import { createPool } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { setTimeout as sleep } from 'node:timers/promises'
import { check, range, timed } from '../measures.js'

const transport = nodeThreads(new URL('../workers/talking.js', import.meta.url))

const overlapping = createPool(transport, { size: 1, runsPerThread: 200 })
await overlapping.warm()
const [overlapMs] = await timed(() =>
  Promise.all(range(200).map(() => overlapping.job('sleep').run(100))),
)
await overlapping.close()

const count = 10_000_000 * Number(process.argv[2] ?? 1)
const peakMb = () => process.resourceUsage().maxRSS / 1024
let earlyMb
const [ms] = await timed(async () => {
  let next = 0
  for await (const { id } of createPool(transport).job('rows').stream(count)) {
    check(id === next++, 'the order of the rows')
    if (next % 1000 === 0) await sleep(1)
    if (next === count / 10) earlyMb = peakMb()
  }
  check(next === count, 'the count of rows')
})
console.log(JSON.stringify({ overlapMs, earlyMb, lateMb: peakMb(), rowsASecond: count / ms }))
