// A user's test may fake the timers at any moment. Only the delays that the user set may wait for it.
import { Controller, createPool, parallel } from '@meanwhile/core'
import { nodeProcesses, nodeThreads } from '@meanwhile/core/node'
import { inline } from '@meanwhile/core/testing'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { range } from './contract/harness.js'
import { jobs } from './contract/jobs.js'
import { jobsUrl, runScript } from './run-script.js'

afterEach(() => vi.useRealTimers())

function poolUnderFakeTimers(transport, options) {
  vi.useFakeTimers()
  const pool = createPool(transport, { size: 2, ...options })
  onTestFinished(() => pool.close({ force: true }))
  return pool
}

const TRANSPORTS = {
  nodeThreads: () => nodeThreads(jobsUrl),
  nodeProcesses: () => nodeProcesses(jobsUrl),
  inline: () => inline(jobs),
}

describe.each(Object.keys(TRANSPORTS))("%s under Vitest's fake timers", (name) => {
  test('bursts, parallel and close all end', async () => {
    const pool = poolUnderFakeTimers(TRANSPORTS[name]())
    for (let round = 0; round < 20; round++) {
      expect(await Promise.all(range(500).map((n) => pool.job('echo').run(n)))).toEqual(range(500))
    }
    expect(await parallel(pool.job('echo')).run(range(5000))).toEqual(range(5000))
    await pool.close()
  })

  test('a timeout follows the fake clock', async () => {
    const pool = poolUnderFakeTimers(TRANSPORTS[name]())
    const onProgress = ({ text }) => text && vi.advanceTimersByTimeAsync(3_600_000)
    const options = { timeout: 3_600_000, forceAfter: Infinity, onProgress }
    await expect(pool.job('untilAborted').run(0, options)).rejects.toThrow('took over')
  })

  test('a stuck chunk method does not hold up a cancel', async () => {
    const pool = poolUnderFakeTimers(TRANSPORTS[name]())
    const controller = new Controller({ chunk: () => new Promise(() => controller.cancel()) })
    expect((await controller.start(pool.job('count'), Infinity)).status).toBe('cancelled')
  })
})

test('progress keeps coming under fake timers', async () => {
  const pool = poolUnderFakeTimers(nodeThreads(jobsUrl))
  let updates = 0
  const controller = new Controller()
  controller.subscribe(({ done }) => done && ++updates === 3 && controller.cancel())
  expect((await controller.start(pool.job('loop'), 1)).status).toBe('cancelled')
})

test('starts that back off are tried again under fake timers', async () => {
  const echo = poolUnderFakeTimers(nodeThreads(new URL('throws.js', jobsUrl))).job('echo')
  for (const n of range(4)) await expect(echo.run(n)).rejects.toThrow('thrown at import')
})

test.each(['before', 'after'])(
  "bursts and close end when node:test's timers are faked %s the import",
  async (when) => {
    const fake = `;(await import('node:test')).mock.timers.enable({ apis: ['setTimeout', 'setInterval'] })`
    const script = `
      ${when === 'after' ? fake : ''}
      const pool = createPool(nodeThreads(file), { size: 2 })
      let sum = 0
      for (let round = 0; round < 20; round++) {
        const burst = Array.from({ length: 500 }, () => pool.job('echo').run(1))
        for (const one of await Promise.all(burst)) sum += one
      }
      await pool.close()
      console.log(sum)`
    expect((await runScript(script, when === 'before' ? fake : '')).stdout).toBe('10000')
  },
)
