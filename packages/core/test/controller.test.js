import { Controller, defineJob } from '@meanwhile/core'
import { afterEach, describe, expect, test, vi } from 'vitest'

/** A job that the test plays the part of. */
function puppet() {
  const runs = []
  const job = defineJob({
    launch(input, observer) {
      const handle = { cancel: vi.fn(), pause: vi.fn(), resume: vi.fn() }
      runs.push({ input, observer, handle })
      return handle
    },
  })
  return { job, runs }
}

const completed = (result) => ({ status: 'completed', result })
const at = (percent, text = '') => ({ percent, done: 0, total: null, text })

afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

test('a snapshot is frozen, and stays the same object until something changes', () => {
  const { job, runs } = puppet()
  const controller = new Controller()
  controller.start(job)
  const { state } = controller
  expect(Object.isFrozen(state)).toBe(true)
  runs[0].observer.progress(at(0.5))
  controller.resume()
  controller.reset()
  expect(controller.state).toBe(state)
})

test('subscribe calls at once, and stops when told', () => {
  const controller = new Controller()
  const listener = vi.fn()
  const unsubscribe = controller.subscribe(listener)
  controller.subscribe(listener)
  unsubscribe()
  controller.start(puppet().job)
  expect(listener.mock.calls.map(([state]) => state.status)).toEqual(['idle', 'idle', 'starting'])
})

test('cancel, pause and resume do nothing when idle, and reset clears an end', () => {
  const { job, runs } = puppet()
  const controller = new Controller()
  const idle = controller.state
  controller.cancel()
  controller.pause()
  controller.resume()
  expect(controller.state).toBe(idle)
  controller.start(job)
  runs[0].observer.end(completed(1))
  controller.reset()
  expect(controller.state).toBe(idle)
})

test('a job that speaks after its end is not heard', async () => {
  const { job, runs } = puppet()
  const client = { completed: vi.fn(), failed: vi.fn(), chunk: vi.fn() }
  const controller = new Controller(client)
  controller.start(job)
  runs[0].observer.end(completed(1))
  controller.start(job)
  const { observer } = runs[0]
  observer.started()
  observer.progress(at(50))
  observer.chunk(1)
  observer.end({ status: 'failed', error: new Error('twice') })
  expect(controller.state).toMatchObject({ status: 'starting', percent: 0 })
  expect([client.completed, client.failed, client.chunk].map((f) => f.mock.calls.length)).toEqual([
    1, 0, 0,
  ])
})

test('a cancel inside client.start launches nothing', async () => {
  const { job, runs } = puppet()
  const final = await new Controller({ start: (controller) => controller.cancel() }).start(job)
  expect([final.status, runs]).toEqual(['cancelled', []])
})

test('subscribers hear every state in order when one of them causes the next', () => {
  const { job, runs } = puppet()
  const controller = new Controller()
  const heard = []
  controller.subscribe((state) => state.status === 'running' && controller.cancel())
  controller.subscribe((state) => heard.push(state.status))
  controller.start(job)
  runs[0].observer.started()
  expect(heard).toEqual(['idle', 'starting', 'running', 'cancelling'])
})

test('a subscriber that throws is logged, and the others still hear', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const controller = new Controller()
  const listener = vi.fn()
  controller.subscribe(() => JSON.parse('{'))
  controller.subscribe(listener)
  controller.start(puppet().job)
  expect([logged.mock.calls.length, listener.mock.calls.length]).toEqual([2, 2])
})

test('dispose inside a callback cancels, silences the client, and still settles', async () => {
  const { job, runs } = puppet()
  const client = { display: () => controller.dispose(), progress: vi.fn(), completed: vi.fn() }
  const controller = new Controller(client)
  const run = controller.start(job)
  runs[0].observer.progress(at(10, 'text'))
  expect(runs[0].handle.cancel).toHaveBeenCalledOnce()
  runs[0].observer.end({ status: 'cancelled', result: 3 })
  expect((await run).result).toBe(3)
  expect(client.progress).not.toHaveBeenCalled()
  expect(client.completed).not.toHaveBeenCalled()
  expect(() => controller.start(job)).toThrow(expect.objectContaining({ code: 'DISPOSED' }))
})

test('a cancel drops a waiting restart', async () => {
  const { job, runs } = puppet()
  const controller = new Controller()
  const old = controller.start(job, 'old')
  const waiting = controller.restart(job, 'new')
  controller.cancel()
  runs[0].observer.end(completed('stale'))
  expect(await old).toMatchObject({ status: 'cancelled', result: undefined })
  expect((await waiting).status).toBe('cancelled')
  expect(runs).toHaveLength(1)
})

test('something that is not a job fails the run, and a bad forceAfter throws', async () => {
  const controller = new Controller()
  expect((await controller.start('countPrimes', 1)).error.code).toBe('INVALID_ARGUMENT')
  expect(() => controller.cancel({ forceAfter: -1 })).toThrow(/forceAfter/)
})

describe('time left', () => {
  /** Plays a job of 200 steps on a fake clock, and gives the error of each estimate from step 50 on. */
  function errorsOf(durationOf, between = () => {}) {
    let time = 0
    vi.spyOn(performance, 'now').mockImplementation(() => time)
    const { job, runs } = puppet()
    const controller = new Controller()
    controller.start(job)
    const { observer } = runs[0]
    observer.started()
    time += 5000 // Set-up, before the first report.
    const durations = Array.from({ length: 200 }, (_, step) => durationOf(step))
    return durations.flatMap((duration, step) => {
      time += duration
      observer.progress(at((step + 1) / 2))
      between(step, controller, observer, (ms) => (time += ms))
      const left = durations.slice(step + 1).reduce((a, b) => a + b, 0)
      return step >= 49 && step < 190 ? Math.abs(controller.state.remainingMs / left - 1) : []
    })
  }

  test('is within 15% from a quarter of the way through a jittery job', () => {
    expect(Math.max(...errorsOf((step) => 20 + ((step * 7) % 11)))).toBeLessThan(0.15)
  })

  test('does not count a pause', () => {
    const errors = errorsOf(
      () => 20,
      (step, controller, observer, wait) => {
        if (step !== 60) return
        controller.pause()
        observer.paused()
        wait(60_000)
        controller.resume()
      },
    )
    expect(Math.max(...errors)).toBeLessThan(0.01)
  })

  test('follows a change of speed', () => {
    expect(errorsOf((step) => (step < 20 ? 1000 : 200)).at(-1)).toBeLessThan(0.05)
  })
})
