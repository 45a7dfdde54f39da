// The jobs of the contract suite. The same file runs on every transport.
import { transfer } from '@meanwhile/core/worker'
import { kinds } from './kinds.js'
import { large } from './large.js'
import { talking } from './talking.js'
import { Counter, Lowered, Secretive, Tally, ValidationError } from './classes.js'

const threadId = Math.random()
const log = []
const reused = {}
let kept

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

export function spin(ms) {
  const end = performance.now() + ms
  while (performance.now() < end);
}

export const nested = (depth) => {
  let value = {}
  while (depth--) value = { value }
  return value
}

const word = (n) => (Math.imul(n, 2654435761) >>> 0).toString(36)

const floods = {
  numbers: () => 'Working',
  counter: (n) => `Step ${n} of many`,
  files: (n) => `Scanning ${word(n)}.txt`,
  words: word,
}

const throwables = {
  detailed() {
    const cause = Object.assign(new RangeError('too far'), { limit: 7 })
    return Object.assign(new TypeError('bad value', { cause }), { code: 'E_BAD', at: [1, 2] })
  },
  custom: () => new ValidationError('email'),
  aggregate: () => new AggregateError([new SyntaxError('one'), new URIError('two')], 'several'),
  dom: () => new DOMException('no room', 'QuotaExceededError'),
  awkward() {
    const error = Object.assign(new Error('awkward'), { retry() {}, info: { id: 3, log() {} } })
    Object.defineProperty(error, 'trap', {
      enumerable: true,
      get() {
        throw new Error('getter')
      },
    })
    return Object.assign(error, { self: error, cause: error })
  },
  deep: () => Object.assign(new Error('deep'), { data: nested(100_000) }),
  trap: () => new WebAssembly.RuntimeError('unreachable'),
  namesake: () => new (class RuntimeError extends Error {})('not from wasm'),
  string: () => 'plain words',
  undefined: () => undefined,
}

const deaths = {
  exit: () => (globalThis.process ? process.exit(3) : self.close()),
  timer: () =>
    setTimeout(() => {
      throw new Error('thrown from a timer')
    }),
  rejection: () => void Promise.reject(new Error('rejected and unhandled')),
}

export const jobs = {
  ...kinds,
  ...talking,
  ...large,
  Counter,
  Lowered,
  Secretive,
  Tally,
  echo: (value) => value,
  later: async (value) => (await sleep(1), value),
  threadId: () => threadId,
  /** Posts a message of its own, and gives the last that the page has posted. */
  swapOwn(mine) {
    self.onmessage ??= ({ data }) => (kept = data?.theirs ?? kept)
    self.postMessage({ mine })
    return kept
  },
  log: () => log.splice(0),
  then: () => 'a job named then',
  sibling() {
    return this.then()
  },

  /** Logs its id, so that a test can tell what started, and in what order. */
  note({ id, spin: spinMs = 0, sleep: sleepMs, die, fails }) {
    log.push(id)
    if (fails) throw new Error('told to fail')
    if (die) return (deaths[die](), new Promise(() => {}))
    spin(spinMs)
    return sleepMs ? sleep(sleepMs).then(() => id) : id
  },
  pop: (input) => input.list.pop(),
  reuse: (n) => Object.assign(reused, { n }),
  badAt: (isBad) => ({ format: isBad ? () => {} : 'plain' }),
  failAt: ({ n, bad }) => {
    if (n === bad) throw new RangeError(`bad ${n}`)
    return n
  },

  loop(stepMs, controller) {
    let rounds = 0
    try {
      controller.display('looping')
      while (controller.running) {
        if (stepMs) spin(stepMs)
        controller.setProgress(++rounds)
      }
      return { rounds, stoppedAt: Date.now() }
    } finally {
      log.push('finally')
    }
  },
  /** Nothing in the loop but the read, which an optimiser would most like to hoist. */
  bareLoop(_, controller) {
    controller.display('looping')
    while (controller.running);
    return 'stopped'
  },
  async loopThenCheckpoints(ms, controller) {
    controller.display('looping')
    const end = performance.now() + ms
    while (controller.running && performance.now() < end) spin(1)
    for (;;) await controller.checkpoint()
  },
  slowToStop(ms, controller) {
    controller.display('looping')
    while (controller.running);
    spin(ms)
    return 'stopped'
  },
  checkFor(ms, controller) {
    const end = performance.now() + ms
    while (performance.now() < end) if (!controller.running) return 'stopped'
    return 'finished'
  },
  deepLoop(_, controller) {
    controller.display('looping')
    for (;;) controller.throwIfCancelled()
  },
  async patientLoop(cleanUpMs, controller) {
    let rounds = 0
    try {
      controller.display('looping')
      for (;;) {
        await controller.checkpoint()
        controller.setProgress(++rounds)
      }
    } finally {
      if (cleanUpMs) await sleep(cleanUpMs)
      log.push('finally')
    }
  },
  untilAborted(_, controller) {
    const { signal } = controller
    controller.display('looping')
    return new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)))
  },
  async failWhenCancelled(_, controller) {
    controller.display('looping')
    while (controller.running) await sleep(1)
    throw new Error('clean-up failed')
  },
  deaf(_, controller) {
    controller.display('looping')
    for (;;);
  },
  async oblivious(ms, controller) {
    controller.display('looping')
    await sleep(ms)
    return 'finished'
  },

  /** Makes each call on the controller in turn. */
  calls(calls, controller) {
    for (const [method, ...args] of calls) controller[method](...args)
    return 'returned'
  },
  /** Its last percent is 90. With `staysSilent` it then computes until it is killed. */
  flood({ ms, texts, staysSilent }, controller) {
    const start = performance.now()
    let n = 0
    for (let share = 0; share < 1;) {
      share = Math.min((performance.now() - start) / ms, 1)
      controller.setPercent(share * 90)
      controller.display(floods[texts](++n))
    }
    if (!staysSilent) return { last: floods[texts](n) }
    controller.display('Saving')
    for (;;);
  },
  async burstThenAwait(_, controller) {
    for (let n = 1; n <= 5000; n++) controller.setProgress(n)
    while (controller.running) await sleep(200)
  },
  async steady({ steps, stepMs }, controller) {
    for (let step = 1; step <= steps; step++) {
      spin(stepMs)
      controller.setProgress(step, steps)
      await controller.checkpoint()
    }
    return steps
  },
  async naps(count) {
    while (count--) await sleep(40)
  },
  async holdAt(percent, controller) {
    controller.setPercent(percent)
    while (percent < 100 && controller.running) await sleep(2)
    return percent
  },
  stages(stopAfter, controller) {
    const [first, second] = controller.split(1, 3)
    const [a, b, c] = second.split(1, 1, 1)
    const steps = [
      () => first.setPercent(50),
      () => first.completed(false),
      () => a.setProgress(7, 7),
      () => b.setPercent(140),
      () => c.setProgress(1, 1),
    ]
    steps.slice(0, stopAfter).forEach((step) => step())
    controller.completed(true)
  },
  keep(_, controller) {
    kept = controller
  },
  useKept(_, controller) {
    controller.display('mine')
    kept.display('stale')
    kept.setPercent(77)
    kept.failed(new Error('stale'))
    controller.completed(true)
    return kept.running
  },

  *count(limit) {
    try {
      for (let n = 0; n < limit; n++) {
        log.length = 0
        log.push(n)
        yield n
      }
      return 'counted'
    } finally {
      log.push('finally')
    }
  },
  async *countLater(limit) {
    for (let n = 0; n < limit; n++) yield await Promise.resolve(n)
    throw new Error('after the chunks')
  },
  *countWhileRunning(_, controller) {
    let n = 0
    while (controller.running) yield n++
    return n
  },
  *doubleAndYield({ n, slowAt, yieldsAlways }) {
    if (n === slowAt) spin(10)
    if (n === slowAt || yieldsAlways) yield yieldsAlways ? n : ['x']
    return n * 2
  },
  async *quietStream(ms, controller) {
    controller.display('looping')
    for (const end = Date.now() + ms; Date.now() < end; await sleep(2)) {
      if (!controller.running) return log.push('stopped')
    }
    yield 'too late'
  },
  *yieldThenReturn() {
    const bytes = new Uint8Array(3)
    yield transfer(bytes)
    setTimeout(() => log.push(bytes.length))
    return bytes
  },
  text: (length) => 'x'.repeat(length),
  *buffers() {
    const bytes = new Uint8Array([1, 2, 3])
    yield transfer(bytes)
    yield bytes.length
  },
  *badChunk() {
    try {
      yield { rows: [{ format() {} }] }
    } finally {
      log.push('finally')
    }
  },
  double(bytes) {
    const result = bytes.map((byte) => byte * 2)
    queueMicrotask(() => log.push(result.length))
    return { inner: transfer(result) }
  },
  sizeOfBuffer: (view) => view.buffer.byteLength,
  viewOf: (length) => new Uint8Array(16e6).subarray(8, 8 + length),
  badResult: () => ({ list: [1, new Map([['key', () => {}]])] }),
  nested,

  throws(kind) {
    throw throwables[kind]()
  },
  die: (how) => (deaths[how](), new Promise(() => {})),
  dieAfterReturning: (how) => void setTimeout(deaths[how], 30),
  chatter() {
    const post = globalThis.process
      ? (process.send?.bind(process) ?? ((data) => globalThis.parentPort.postMessage(data)))
      : (data) => self.postMessage(data)
    for (const data of [null, 0, 'text', [], [1, 2], { type: 'end' }]) post(data)
    return 'said'
  },
  startTicking() {
    const timer = setInterval(() => log.push('tick'), 1)
    setTimeout(() => clearInterval(timer), 5000)
  },
  hasTicked: () => (spin(0.02), log.splice(0).length > 0),
}
