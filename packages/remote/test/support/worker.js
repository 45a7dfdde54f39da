import { expose, runOf, savePoint } from '@meanwhile/core/worker'
import { readFileSync } from 'node:fs'
import { fileJobs } from './file-jobs.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
const started = []

class OutOfStock extends Error {
  name = 'OutOfStock'
  item = 'nails'
}

expose({
  echo: (value) => value,
  /** Its chunk comes before any save, and it goes on once that is answered. */
  async who(_, controller) {
    const point = savePoint(controller, 0)
    await controller.emit('unsaved')
    await point.commit(await controller.ask('Has it come?'))
    return [runOf(controller), point.value]
  },
  ...fileJobs,
  info: (_, controller) => runOf(controller),
  secret: () => 'secret',
  /** Gives the marks of all runs of `note` and `tick` that have started on this thread. */
  started: () => started,
  note: (mark) => (started.push(mark), mark),
  /** Sends `count` chunks. Without a count, it goes on until it is cancelled. */
  async *tick({ mark, count = Infinity, ms = 5, asks } = {}, controller) {
    started.push(mark)
    let n = 0
    for (; n < count; n++) {
      await controller.checkpoint()
      controller.setProgress(n, Math.min(count, 1e6))
      yield n
      if (ms) await sleep(ms)
    }
    return asks ? controller.ask(mark) : n
  },
  *flood({ count, length }, controller) {
    for (let n = 0; n < count; n++) {
      controller.setProgress(n + 1)
      yield `${n}`.padEnd(length)
    }
  },
  async holdAt(percent, controller) {
    controller.setPercent(percent)
    while (percent < 100 && controller.running) await sleep(2)
    return percent
  },
  *say(text, controller) {
    controller.display(text)
    yield text
    return text
  },
  *blobs() {
    for (const chunk of [new Blob(['x'.repeat(1e6)]), 'after', new File(['a'], 'a.txt')])
      yield chunk
    return new Blob(['last'], { type: 'text/plain' })
  },
  deaf(_, controller) {
    controller.display('looping')
    for (;;);
  },
  text: (length) => 'x'.repeat(length),
  ask: (question, controller) => controller.ask(question),
  readMissing: () => readFileSync('/var/secrets/missing.pem'),
  outOfStock() {
    const inner = new Error('password=hunter2')
    throw Object.assign(new OutOfStock('No nails.'), { cause: inner, inner })
  },
  throwText() {
    throw 'password=hunter2'
  },
  returnError: () => [new RangeError('as data', { cause: 'password=hunter2' })],
})
