// What a program may do in plain Node, a job may do on a thread or in a child.
import { nodeProcesses, nodeThreads } from '@meanwhile/core/node'
import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { describe, expect, test } from 'vitest'
import { rejection, watched } from './contract/harness.js'
import { poolOf, workerFile } from './pool-of.js'

const file = workerFile('plain-node')
const program = fileURLToPath(new URL('contract/rejections.js', import.meta.url))
const TRANSPORTS = { nodeThreads, nodeProcesses }
const MODES = ['throw', 'strict', 'warn', 'warn-with-error-code', 'none']

const flagsOf = (mode) => [`--unhandled-rejections=${mode}`, '--no-warnings']
const GIVEN_BY = {
  execArgv: (mode) => ({ execArgv: flagsOf(mode) }),
  NODE_OPTIONS: (mode) => ({ execArgv: [], env: { NODE_OPTIONS: flagsOf(mode).join(' ') } }),
}

async function cancel(job) {
  const { controller, looping } = watched()
  const run = controller.start(job)
  await looping()
  controller.cancel()
  return run
}

async function inPlainNode(mode, listeners) {
  const run = promisify(execFile)(process.execPath, [...flagsOf(mode), program, ...listeners])
  const { stdout } = await run.catch((failure) => failure)
  return stdout ? JSON.parse(stdout) : 'THREAD_DIED'
}

test.each(MODES)('a rejection has the fate that plain Node gives it, in mode %s', async (mode) => {
  const handled = ['uncaughtOnly', 'stays', 'once', 'emitsAgain']
  // Each list goes as far as its first death, so the mode decides where they can be joined.
  const lists = {
    throw: [handled, ['stays', 'gone']],
    strict: [['uncaughtOnly'], ['stays']],
  }[mode] ?? [[...handled, 'gone', 'none']]
  for (const listeners of lists) {
    const expected = await inPlainNode(mode, listeners)
    const fates = Object.values(TRANSPORTS).flatMap((transport) =>
      Object.values(GIVEN_BY).map((options) =>
        poolOf(transport(file, { ...options(mode), stdio: 'ignore' }))
          .job('reject')
          .run(listeners)
          .catch(({ code }) => code),
      ),
    )
    expect(await Promise.all(fates)).toEqual(fates.map(() => expected))
  }
})

describe.each(Object.entries(TRANSPORTS))('%s', (_, transport) => {
  test('a cancel that is lost as a rejection ends its run in every mode', async () => {
    const runs = MODES.map((mode) =>
      cancel(poolOf(transport(file, GIVEN_BY.execArgv(mode))).job('loseCancel')),
    )
    for (const { status } of await Promise.all(runs)) expect(status).toBe('cancelled')
  })

  test('a listener that exits on rejections hears of no cancel, whoever sets process.emit', async () => {
    const { job } = poolOf(transport(file))
    await job('exitOnRejections').run()
    const thread = await job('threadId').run()
    expect((await cancel(job('dropCancel'))).result).toBe('ended')
    await job('restoreEmit').run()
    expect((await cancel(job('dropCancel'))).result).toBe('ended')
    expect(await job('threadId').run()).toBe(thread)
  })

  test('a job may replace the global process', async () => {
    const errors = []
    const onError = (error) => errors.push(error)
    const options = { onError, recycle: { heapMb: 4000 }, stopTimeout: Infinity }
    const pool = poolOf(transport(file, { stdout: true, stdio: 'pipe' }), options)
    const { job } = pool
    const thread = await job('threadId').run()
    await job('replaceProcess').run()
    const rows = Array.from({ length: 50_000 }, (_, id) => ({ id }))
    expect(await job('echo').run(rows)).toHaveLength(rows.length)
    await job('print').run(3e6)
    expect((await cancel(job('throwCancel'))).status).toBe('cancelled')
    expect(await job('threadId').run()).toBe(thread)
    expect((await rejection(job('throwLater').run())).cause.name).toBe('SyntaxError')

    await job('replaceProcess').run()
    await pool.close()
    expect(errors).toEqual([])
  })
})
