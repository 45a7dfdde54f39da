import { createPool } from '@meanwhile/core'
import { nodeProcesses, nodeThreads } from '@meanwhile/core/node'

const file = new URL('./jobs.js', import.meta.url)
const pools = [nodeThreads(file), nodeProcesses(file)].map((each) => createPool(each, { size: 1 }))
// One starts before the worker side has loaded, and one after.
await pools[0].warm()
const { expose } = await import('@meanwhile/core/worker')
await pools[1].warm()

expose({ echo: (value) => Promise.all(pools.map((pool) => pool.job('echo').run(value))) })
