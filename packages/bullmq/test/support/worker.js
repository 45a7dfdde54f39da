import { download, expose, runOf } from '@meanwhile/core/worker'
import { appendFileSync, readFileSync } from 'node:fs'
import { fileJobs } from '../../../remote/test/support/file-jobs.js'
import './saving.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
/** To wait on it blocks a thread, and takes no core from the other tests. */
const NEVER = new Int32Array(new SharedArrayBuffer(4))

class OutOfStock extends Error {
  name = 'OutOfStock'
  item = 'nails'
}

/** A file, since it must outlive a killed process and be apart from Redis. Gives how often it has the line. */
function note(log, line) {
  appendFileSync(log, `${line}\n`)
  return () =>
    readFileSync(log, 'utf8')
      .split('\n')
      .filter((each) => each === line).length
}

expose({
  ...fileJobs,
  info: (_, controller) => runOf(controller),
  echo: (value) => value,
  text: (length) => 'x'.repeat(length),
  ask: (question, controller) => controller.ask(question),
  askMany: (count, controller) =>
    Promise.all(Array.from({ length: count }, (_, n) => controller.ask(n))),
  length: (text) => text.length,
  mark: ({ log, mark }) => (note(log, mark), mark),
  copy: ({ log, mark, file }) => (note(log, mark), download(file)),
  /** Sends `count` chunks, and without a count goes on until it is cancelled. It displays its process. */
  async *tick({ log, mark, count = Infinity, ms = 5, length = 0, asks } = {}, controller) {
    if (log) note(log, mark)
    controller.display(`${process.pid}`)
    let n = 0
    for (; n < count; n++) {
      await controller.checkpoint()
      controller.setProgress(n, Math.min(count, 1e6))
      yield length ? `${n}`.padEnd(length) : n
      if (ms) await sleep(ms)
    }
    return asks ? controller.ask(mark) : n
  },
  /** A synchronous loop, until a cancel or for `ms`. */
  loop({ log, mark, ms = Infinity, percent = 0 } = {}, controller) {
    if (log) note(log, mark)
    controller.setPercent(percent)
    controller.display(`${process.pid}`)
    const until = Date.now() + ms
    try {
      while (controller.running && Date.now() < until) Atomics.wait(NEVER, 0, 0, 2)
    } finally {
      if (log) note(log, `${mark} stopped`)
    }
    return process.pid
  },
  /** Fails until it has been started `needs` times. */
  async flaky({ log, mark, needs, emits, asks }, controller) {
    const attempt = note(log, mark)()
    if (emits) await controller.emit(attempt)
    const answer = asks && (await controller.ask(attempt))
    // A code of its own must not be taken for the library's.
    const error = Object.assign(new Error(`Attempt ${attempt} failed.`), { code: 'TIMEOUT' })
    if (attempt < needs) throw error
    return answer || attempt
  },
  /** Does what each line of a file says, as the lines come, and displays how many it has done. */
  async obey(file, controller) {
    for (let done = 0; ; await sleep(5)) {
      await controller.checkpoint()
      const deed = readFileSync(file, 'utf8').split('\n').slice(0, -1)[done]
      if (!deed) continue
      if (deed === 'return') return
      if (deed === 'emit') await controller.emit(done)
      if (deed === 'ask') controller.ask(done).catch(() => {})
      controller.display(`${++done}`)
    }
  },
  async oblivious(ms, controller) {
    controller.display('working')
    await sleep(ms)
  },
  deaf(_, controller) {
    controller.display('looping')
    for (;;) Atomics.wait(NEVER, 0, 0, 2)
  },
  outOfStock() {
    throw Object.assign(new OutOfStock('No nails.'), { cause: new Error('password=hunter2') })
  },
})
