// The jobs that take a save point.
import { expose, runOf, savePoint } from '@meanwhile/core/worker'
import { appendFileSync, readFileSync } from 'node:fs'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const NEVER = new Int32Array(new SharedArrayBuffer(4))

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
