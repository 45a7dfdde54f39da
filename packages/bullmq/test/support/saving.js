// The jobs that take a save point.
import { expose, runOf, savePoint } from '@meanwhile/core/worker'
import { appendFileSync, readFileSync } from 'node:fs'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const NEVER = new Int32Array(new SharedArrayBuffer(4))

/** What a save has besides its row. */
const BESIDES = {
  flat: () => ({}),
  nested: () => ({ totals: { rows: 0 }, list: [1] }),
  large: () => ({ seen: new Set(), bytes: Buffer.alloc(20_000) }),
}

expose({
  /** Its chunks are `[row, attempt]`, so they differ on each attempt. Its result is the sum of those attempts. */
  async rows({ count = Infinity, ms = 5, length = 0, header, asksAt, log, mark }, controller) {
    const { attempt } = runOf(controller)
    if (log) appendFileSync(log, `${mark}\n`)
    controller.setProgress(0, Math.min(count, 1000))
    if (header) await controller.emit('header')
    const point = savePoint(controller, { row: 0, sum: 0 })
    controller.display(`${attempt}`)
    let { row, sum, answer } = point.value
    while (row < count && controller.running) {
      if (row === asksAt) answer = await controller.ask(row)
      await controller.emit(length ? [row, attempt, 'x'.repeat(length)] : [row, attempt])
      if (ms) await sleep(ms)
      sum += attempt
      point.save({ row: ++row, sum, answer })
      controller.setProgress(row, Math.min(count, 1000))
    }
    return { row, sum, answer }
  },
  /** Follows the steps that `script` has for this attempt, and displays that it has. Gives what it began with. */
  async scripted(script, controller) {
    const { attempt } = runOf(controller)
    const { version, steps = [], hasPoint = true } = script[attempt - 1] ?? script.at(-1)
    const point = hasPoint && savePoint(controller, 'first', { version })
    const began = point.value
    const DEEDS = {
      emit: (value) => controller.emit(value),
      commit: (value) => point.commit(value),
      commitLarge: () => point.commit(new Uint8Array(3e6)),
      saveFunction: () => (controller.emit('chunk'), point.save({ open() {} })),
      flood: async () => {
        while (controller.running) await controller.emit('x'.repeat(1e6))
      },
      die: () => process.exit(1),
      throwUncaught: () => new Promise(() => setTimeout(() => JSON.parse('{'))),
      throw: () => Promise.reject(new Error(`Attempt ${attempt} threw.`)),
      sleep,
      /** Until it is stopped. */
      async wait() {
        controller.display(`waiting ${attempt}`)
        while (controller.running) await sleep(5)
      },
      save: (value) => point.save(value),
      saveQuickly(count) {
        while (count--) point.save('quick')
      },
      claimSuccess: () => controller.completed(false),
    }
    for (const [deed, value] of steps) await DEEDS[deed](value)
    return { began, attempt }
  },
  /** Sends ten rows in an attempt, and throws in the eleventh, when it has changed what it saved. */
  tenAtATime({ count, kind, emits }, controller) {
    const point = savePoint(controller, { row: 0, ...BESIDES[kind]() })
    const state = point.value
    for (let calls = 1; state.row < count; calls++) {
      if (emits) controller.emit(state.row)
      state.row++
      if (state.totals) state.totals.rows++
      state.seen?.add(state.row)
      state.bytes?.fill(state.row)
      if (calls > 10) throw new Error('The service takes ten calls at a time.')
      point.save(state)
    }
    return { ...state, attempt: runOf(controller).attempt }
  },
  /** Saves after each of a flood of chunks. It then sends one more, and waits in this way. */
  async floodThenWait({ count, way }, controller) {
    const point = savePoint(controller, { row: 0 })
    if (runOf(controller).attempt > 1) return point.value
    for (let row = 0; row < count;) {
      await controller.emit(row)
      point.save({ row: ++row })
    }
    await controller.emit('unsaved')
    controller.display('waiting')
    if (way === 'ask') await controller.ask()
    if (way === 'pause') while (controller.running) Atomics.wait(NEVER, 0, 0, 2)
    if (way === 'sleep') await sleep(1e6)
  },
  async declined(way, controller) {
    const { UnrecoverableError } = await import('bullmq')
    class Declined extends UnrecoverableError {}
    const message = `Attempt ${runOf(controller).attempt}`
    if (way === 'retry: false') throw Object.assign(new Error(message), { retry: false })
    throw way === 'a subclass' ? new Declined(message) : new UnrecoverableError(message)
  },
  /** A synchronous loop, which logs each row. */
  busy({ log, count }, controller) {
    const point = savePoint(controller, 0)
    for (let row = point.value; row < count && controller.running; row++) {
      Atomics.wait(NEVER, 0, 0, 3)
      appendFileSync(log, `${row}\n`)
      point.save(row + 1)
    }
  },
  /** It takes no save point, and logs why it was stopped. */
  why(log, controller) {
    const { signal } = controller
    controller.display('looping')
    while (controller.running) Atomics.wait(NEVER, 0, 0, 2)
    const { code, interrupted, message } = signal.reason
    appendFileSync(log, `${code} ${interrupted} ${message}\n`)
  },
  /** Takes its save point only once the file has a line. */
  async late(file, controller) {
    controller.display('starting')
    while (!readFileSync(file, 'utf8')) await sleep(5)
    savePoint(controller, 0)
    const { attempt } = runOf(controller)
    while (attempt === 1 && controller.running) await sleep(5)
    return attempt
  },
  who: (_, controller) => runOf(controller),
})
