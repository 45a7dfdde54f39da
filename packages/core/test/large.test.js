// What large values cost in Node, beyond what the contract suite can see.
import { nodeProcesses, nodeThreads } from '@meanwhile/core/node'
import { Controller } from '@meanwhile/core'
import { expect, test } from 'vitest'
import { poolOf, workerFile } from './pool-of.js'
import { runScript } from './run-script.js'

test('a thread with a tight heap sends a large result whole, and lives', async () => {
  const resourceLimits = { maxOldGenerationSizeMb: 64 }
  const pool = poolOf(nodeThreads(workerFile('jobs'), { resourceLimits }))
  expect(await pool.job('fractions').run(4e6)).toHaveLength(4e6)
})

test('a string that is kept from a result does not keep its neighbours in memory', async () => {
  const { stdout } = await runScript(`
    process.getBuiltinModule('node:v8').setFlagsFromString('--expose-gc')
    const heapMb = () => (process.getBuiltinModule('node:vm').runInNewContext('gc')(), process.memoryUsage().heapUsed / 2 ** 20)
    const echo = createPool(nodeThreads(file), { size: 1 }).job('echo')
    const rowOf = (n) => ({ id: 'a rather long id ' + n, a: 'a'.repeat(250), b: 'b'.repeat(250) })
    const before = heapMb()
    const ids = []
    while (ids.length < 50_000) for (const row of await echo.run([1, 2, 3, 4, 5].map(rowOf))) ids.push(row.id)
    console.log(heapMb() - before, ids.length)`)
  expect(parseFloat(stdout)).toBeLessThan(12)
})

test('a large result comes when setImmediate was faked ahead of the import', async () => {
  const script = `console.log((await createPool(nodeThreads(file)).job('large').run(['rows', 60000])).length)`
  const fake = `globalThis.setImmediate = Object.assign(() => {}, { clock: {} })`
  expect((await runScript(script, fake)).stdout).toBe('60000')
})

test('a child process that exits after a flood loses none of it', async () => {
  const chunks = []
  const job = poolOf(nodeProcesses(workerFile('jobs'))).job('floodThen')
  const { error } = await new Controller({ chunk: (n) => void chunks.push(n) }).start(job, 'exit')
  expect([error.code, chunks.length]).toEqual(['THREAD_DIED', 333])
})
