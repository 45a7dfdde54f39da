import { nodeProcesses } from '@meanwhile/core/node'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { text } from 'node:stream/consumers'
import { expect, test } from 'vitest'
import { range, until, watched } from './contract/harness.js'
import { poolOf, workerFile } from './pool-of.js'
import { runScript, startScript } from './run-script.js'

const nodeOnly = workerFile('node-only')
const writer = workerFile('writer')

function isAlive(pid) {
  try {
    process.kill(pid, 0)
    // A container may have no init to reap the dead.
    return process.platform !== 'linux' || !/\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8'))
  } catch {
    return false
  }
}

test('a child process that crashes or is killed fails its run alone', async () => {
  const pool = poolOf(nodeProcesses(nodeOnly))
  await expect(pool.job('crash').run('SIGSEGV')).rejects.toThrow(/died.*SIGSEGV/)
  const { controller } = watched({ display: (pid) => process.kill(Number(pid), 'SIGKILL') })
  const killed = controller.start(pool.job('deaf'))
  const queued = range(3).map(() => pool.job('pid').run())
  expect((await killed).error.message).toMatch(/SIGKILL/)
  expect(new Set(await Promise.all(queued)).size).toBe(1)
})

test('a child in an endless loop does not outlive a parent that is killed', async () => {
  const parent = startScript(`
    const pool = createPool(nodeProcesses(new URL('node-only.js', file)))
    new Controller({ display: console.log }).start(pool.job('deaf'))`)
  const pid = Number(await once(parent.stdout, 'data'))
  expect(isAlive(pid)).toBe(true)
  parent.kill('SIGKILL')
  await until(() => !isAlive(pid))
})

test('large chunks outlive the exit of the child that yielded them', async () => {
  const { controller, calls } = watched()
  const { error } = await controller.start(poolOf(nodeProcesses(writer)).job('bigChunksThenExit'))
  expect(error.message).toContain('code 3')
  const chunks = calls.filter(([method]) => method === 'chunk')
  expect(chunks.map(([, bytes]) => bytes.at(-1))).toEqual(range(5))
})

test('a large chunk, and the status after it, do not wait for a busy child', async () => {
  const { controller, calls } = watched({ display: () => controller.cancel() })
  await controller.start(poolOf(nodeProcesses(writer)).job('bigChunkThenWork'))
  expect(calls.map(([method]) => method)).toEqual(['start', 'chunk', 'display', 'completed'])
})

test.each([
  ['SIGINT', 'running'],
  ['SIGTERM', 'running'],
  ['SIGINT', 'starting'],
])('%s to the whole group lets the runs drain, while a child is %s', async (signal, status) => {
  const script = `
    const pool = createPool(nodeProcesses(file), { size: 1 })
    process.on('${signal}', () => pool.close())
    const runs = [pool.job('oblivious').run(300, { onProgress }), pool.job('echo').run('queued')]
    function onProgress({ status, text }) {
      if (status === '${status}' && !text) setImmediate(() => process.kill(0, '${signal}'))
    }
    console.log(...(await Promise.all(runs)))`
  const program = startScript(script, '', { detached: true })
  const output = await Promise.all([text(program.stdout), text(program.stderr)])
  expect(output).toEqual(['finished queued\n', ''])
})

test('Ctrl-C with no handler still ends the children', async () => {
  const script = `
    const pool = createPool(nodeProcesses(new URL('node-only.js', file)))
    new Controller({ display: console.log }).start(pool.job('deaf'))`
  const parent = startScript(script, '', { detached: true })
  const pid = Number(await once(parent.stdout, 'data'))
  process.kill(-parent.pid, 'SIGINT')
  await until(() => !isAlive(pid))
})

test("fork's own signal option still ends a child", async () => {
  const abort = new AbortController()
  const { controller } = watched({ display: () => abort.abort() })
  const pool = poolOf(nodeProcesses(nodeOnly, { signal: abort.signal }))
  const { error, text } = await controller.start(pool.job('deaf'))
  expect(error.code).toBe('THREAD_DIED')
  await until(() => !isAlive(Number(text)))
})

test.each([
  ['--inspect', 'process.execArgv.push(flag)'],
  ['--inspect-brk', 'process.execArgv.push(flag)'],
  ['--inspect', 'process.env.NODE_OPTIONS = flag'],
  ['--inspect-brk', 'process.env.NODE_OPTIONS = flag'],
])('each child gets an inspector port of its own, given %s by %s', async (flag, set) => {
  const { stdout, stderr } = await runScript(`
    const inspector = await import('node:inspector')
    inspector.open(0, '127.0.0.1')
    const flag = '${flag}=' + new URL(inspector.url()).host
    ${set}
    const transport = nodeProcesses(new URL('writer.js', file))
    const urls = [1, 2].map(() => createPool(transport).job('inspectorUrl').run())
    console.log(new Set((await Promise.all(urls)).map((url) => new URL(url).port)).size)`)
  expect(stderr).not.toContain('already in use')
  expect(stdout).toBe('2')
})

test('a preload in NODE_OPTIONS runs once in a child', async () => {
  const { stdout } = await runScript(`
    process.env.NODE_OPTIONS = '--require ./contract/workers/preload.cjs'
    await createPool(nodeProcesses(file)).job('oblivious').run(500)`)
  expect(stdout).toBe('preloaded')
})
