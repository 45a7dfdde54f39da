import { Controller, createPool, parallel } from '@meanwhile/core'
import { nodeProcesses, nodeThreads } from '@meanwhile/core/node'
import { inline } from '@meanwhile/core/testing'
import { expose } from '@meanwhile/core/worker'
import { AsyncLocalStorage } from 'node:async_hooks'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import { describe, expect, onTestFinished, test } from 'vitest'
import { range } from './contract/harness.js'
import { jobs } from './contract/jobs.js'
import { Store } from './contract/stateful.js'
import { poolOf, workerFile } from './pool-of.js'
import { jobsUrl, runScript } from './run-script.js'

const nodeOnly = workerFile('node-only')

test('outside a pool, expose only returns its argument', async () => {
  const table = { double: (n) => n * 2 }
  expect(expose(table)).toBe(table)
  expect(() => expose({ double: 2 })).toThrow(/"double" must be a function/)
  expect(() => expose(Object.create(table))).toThrow('own properties')
  expect(await poolOf(nodeThreads(nodeOnly)).job('startThread').run()).toBe(0)
})

test('an instance can be exposed as it is', async () => {
  const store = new Store({ rows: ['a'] })
  expect(expose(store)).toBe(store)
  expect(await poolOf(inline(store)).job('add').run('b')).toBe(2)
})

test('invalid pool options are refused by name', () => {
  const bad = {
    size: [0, 1.5, '2', Infinity],
    maxQueue: [-1],
    idleTimeout: [NaN],
    startTimeout: [-1],
    errors: [{}, [1]],
    onError: ['log'],
    maxThreads: [2],
    minSize: [-1, 0.5, Infinity],
    runsPerThread: [0, 1.5, 5000, Infinity],
    stopTimeout: [-1],
    setup: [[]],
    recycle: [100, null],
  }
  for (const [name, values] of Object.entries(bad)) {
    for (const value of values) {
      expect(() => createPool(nodeThreads(jobsUrl), { [name]: value })).toThrow(`${name} must be`)
    }
  }
  const create = (options) => () => createPool(nodeThreads(jobsUrl), options)
  expect(create({ size: 1, minSize: 2 })).toThrow('minSize must be no more than size')
  for (const [name, value] of Object.entries({ runs: 0, heapMb: '9' })) {
    expect(create({ recycle: { [name]: value } })).toThrow(`recycle.${name} must be`)
  }
  expect(create({ recycle: { memory: 9 } })).toThrow('recycle has no such option. It takes runs')
  expect(() => createPool(jobsUrl)).toThrow('transport must be')
  expect(() => nodeThreads()).toThrow('worker file must be')
})

describe.each(['nodeThreads', 'nodeProcesses'])('%s', (name) => {
  const transport = { nodeThreads, nodeProcesses }[name]

  test('a busy pool keeps Node alive, and an idle one does not', async () => {
    const script = `
      const pool = createPool(${name}(file))
      await pool.warm()
      pool.job('oblivious').run(200).then(console.log)`
    expect(await runScript(script)).toEqual({ stdout: 'finished', stderr: '', code: 0 })
  })

  test('Node stays alive through a kill and a close, and no signal handler is set', async () => {
    const script = `
      const pool = createPool(${name}(file))
      await pool.job('deaf').run(0, { timeout: 1, forceAfter: 1 }).catch(() => {})
      await pool.job('echo').run(1)
      const handlers = process.eventNames().filter((event) => String(event).startsWith('SIG'))
      await pool.close()
      console.log('closed', handlers.length)`
    expect(await runScript(script)).toEqual({ stdout: 'closed 0', stderr: '', code: 0 })
  })

  test('a thread that is stuck starting holds Node only while a run waits for it', async () => {
    const script = `
      const pool = createPool(${name}(new URL('no-expose.js', file)), { startTimeout: Infinity })
      const signal = AbortSignal.timeout(100)
      console.log(await pool.job('echo').run(1, { signal }).catch((error) => error.name))`
    expect(await runScript(script)).toEqual({ stdout: 'TimeoutError', stderr: '', code: 0 })
  })

  test("a worker's console.log is not lost when the program ends", async () => {
    const script = `
      const pool = createPool(${name}(new URL('node-only.js', file)), { size: 1 })
      for (const word of ['one', 'two', 'three']) await pool.job('say').run(word)`
    expect((await runScript(script)).stdout).toBe('one\ntwo\nthree')
    expect((await runScript(`${script}; await pool.close()`)).stdout).toBe('one\ntwo\nthree')
  })

  test('a file that ends without calling expose fails at once', async () => {
    const pool = poolOf(transport(new URL('../jobs.js', jobsUrl)), { startTimeout: Infinity })
    await expect(pool.job('echo').run(1)).rejects.toThrow(/code 0[^]*expose\(\)/)
  })

  test("callbacks keep the caller's AsyncLocalStorage context", async () => {
    const storage = new AsyncLocalStorage()
    const pool = poolOf(transport(jobsUrl))
    const contextsIn = (id, job, input) =>
      storage.run(id, async () => {
        const seen = new Set()
        const note = () => void seen.add(storage.getStore())
        await new Controller({ chunk: note, completed: note }).start(job, input, {
          onProgress: note,
        })
        return [...seen]
      })
    const steady = { steps: 20, stepMs: 2 }
    const contexts = await Promise.all([
      contextsIn('a', pool.job('steady'), steady),
      contextsIn('b', pool.job('count'), 50),
      contextsIn('c', parallel(pool.job('steady')), [steady, steady]),
    ])
    expect(contexts).toEqual([['a'], ['b'], ['c']])
  })
})

test('a thread that runs out of memory among tiny items is traced to its item', async () => {
  const pool = poolOf(nodeThreads(nodeOnly, { resourceLimits: { maxOldGenerationSizeMb: 24 } }))
  const inputs = Array.from({ length: 3000 }, (_, at) => at !== 2500)
  await expect(parallel(pool.job('hoard')).run(inputs)).rejects.toMatchObject({ index: 2500 })
})

test('worker options pass through, and a heap limit is a death with a name', async () => {
  const options = { workerData: { id: 7 }, resourceLimits: { maxOldGenerationSizeMb: 24 } }
  const pool = poolOf(nodeThreads(nodeOnly, options))
  const error = await pool
    .job('hoard')
    .run()
    .catch((error) => error)
  expect([error.code, error.cause.code]).toEqual(['THREAD_DIED', 'ERR_WORKER_OUT_OF_MEMORY'])
  expect(await pool.job('workerData').run()).toEqual({ id: 7 })
})

test('many runs on one signal raise no listener warning', async () => {
  const script = `
    const { signal } = new AbortController()
    const echo = createPool(nodeThreads(file)).job('echo')
    await Promise.all(Array.from({ length: 100 }, (_, n) => echo.run(n, { signal })))
    console.log((await import('node:events')).getEventListeners(signal, 'abort').length)`
  expect(await runScript(script)).toEqual({ stdout: '0', stderr: '', code: 0 })
})

test('threads that a kill cannot stop are counted, and bounded', async () => {
  const real = nodeThreads(nodeOnly)
  let alive = 0
  const counts = []
  const open = (events) => {
    const thread = real.open(events)
    counts.push(++alive)
    return { ...thread, terminate: () => thread.terminate().then(() => alive--) }
  }
  const pool = poolOf({ ...real, open })
  const block = () => pool.job('block').run(0, { timeout: 10, forceAfter: 0 })
  for (const run of range(4).map(block)) {
    await expect(run).rejects.toMatchObject({ code: 'TIMEOUT' })
    expect(pool.stats.threads).toBe(alive)
  }
  expect(Math.max(...counts)).toBe(2)
  await pool.close()
  expect([alive, pool.stats.threads]).toEqual([0, 0])
})

test('an HTTP client that leaves cancels the job that streams to it', async () => {
  const pool = poolOf(nodeThreads(jobsUrl))
  const abort = new AbortController()
  const onProgress = ({ text }) => text && abort.abort()
  const server = createServer((_, response) => {
    const chunks = pool.job('quietStream').stream(4000, { onProgress })
    pipeline(Readable.from(chunks), response, () => {})
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void server.close())
  const url = `http://127.0.0.1:${server.address().port}`
  await expect(fetch(url, { signal: abort.signal })).rejects.toThrow()
  expect(await pool.job('log').run()).toEqual(['stopped'])
})

test('runs do not wait for ever on killed threads that never stop', async () => {
  const real = inline(jobs)
  const open = (events) => {
    const thread = real.open(events)
    return { ...thread, terminate: () => (thread.terminate(), stuck) }
  }
  let release
  const stuck = new Promise((resolve) => (release = resolve))
  const pool = poolOf({ ...real, open }, { startTimeout: 300 })
  const kill = () => pool.job('oblivious').run(500, { timeout: 1, forceAfter: 0 })
  const ends = await Promise.allSettled([kill(), kill(), kill()])
  expect(ends.map(({ reason }) => reason.code)).toEqual(['TIMEOUT', 'TIMEOUT', 'START_TIMEOUT'])
  await expect(pool.warm()).rejects.toThrow('2 that were killed have not stopped')
  release()
  expect(await pool.job('echo').run(1)).toBe(1)
})
