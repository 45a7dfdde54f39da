// Jobs that share their thread with other people's code.
import { expose } from '@meanwhile/core/worker'
import { inflate } from 'fflate'
import Papa from 'papaparse'
import { jobs, sleep } from '../jobs.js'

const { threadId, checkFor, bareLoop, later } = jobs
const seen = []

const patches = {
  /** As a request mocker does. */
  replace() {
    globalThis.XMLHttpRequest = class {
      open() {
        throw new Error('mocked')
      }
    }
    if (globalThis.process) process.send = () => true
    else self.postMessage = () => {}
    globalThis.performance = { now: () => 0 }
  },
  /** As an error tracker does. */
  observe() {
    const { prototype } = globalThis.XMLHttpRequest ?? class {}
    for (const name of ['open', 'send']) {
      const original = prototype[name]
      prototype[name] = function (...args) {
        seen.push(name)
        return original.apply(this, args)
      }
    }
  },
}

function handleFaults() {
  const note = (error) => void seen.push(error.message)
  if (globalThis.process) process.on('uncaughtException', note).on('unhandledRejection', note)
  else {
    self.addEventListener('error', (event) => (note(event.error), event.preventDefault()))
    self.onunhandledrejection = (event) => (note(event.reason), event.preventDefault())
  }
}

const callers = {
  timer: (callback) => setInterval(callback, 2),
  promise: (callback) => setInterval(async () => callback(), 2),
  papaparse(callback) {
    const text = 'a,b\n'.repeat(2e6)
    // In a worker it reads a File synchronously, so each pause puts the rest in a later task.
    Papa.parse(globalThis.process ? text : new File([text], 'rows.csv'), {
      chunkSize: 400,
      chunk(_, parser) {
        callback()
        parser.pause()
        setTimeout(parser.resume, 1)
      },
      complete() {},
    })
  },
}

const faultyWorker = () => new Worker(URL.createObjectURL(new Blob(['throw new Error("inner")'])))
globalThis.addEventListener?.(
  'message',
  ({ data }) => data === 'start a faulty worker' && faultyWorker(),
)

expose({
  threadId,
  checkFor,
  bareLoop,
  later,
  handleFaults,
  patch: (name) => patches[name](),
  seen: () => seen.splice(0),
  checkByDate(ms, controller) {
    for (const end = Date.now() + ms; Date.now() < end;) controller.throwIfCancelled()
  },
  checkInCallback(caller, controller) {
    controller.display('looping')
    return new Promise(() => callers[caller](() => controller.throwIfCancelled()))
  },
  exitOnFaults: () => void process.on('uncaughtException', () => process.exit(1)),
  /** Its signal's rejection is unhandled for a while, and the job goes on meanwhile. */
  async awaitLate(_, controller) {
    const { signal } = controller
    const aborted = new Promise((_, reject) => (signal.onabort = () => reject(signal.reason)))
    controller.display('looping')
    try {
      while (!signal.aborted) await sleep(2)
      await sleep(100)
      await aborted
    } finally {
      seen.push('finally')
    }
  },
  overflow: () =>
    new Promise(() =>
      setTimeout(function recurse() {
        return recurse() + 1
      }),
    ),
  async leaveFaults() {
    Promise.reject(new Error('rejected'))
    await sleep(20)
    setTimeout(() => {
      throw new Error('thrown')
    })
    await sleep(50)
  },
  async inflateCorrupt() {
    const bytes = new Uint8Array(100).fill(255)
    const { message } = await new Promise((resolve) => inflate(bytes, resolve))
    await sleep(30)
    return message
  },
  /** Its worker throws, and stays. */
  async startFaultyWorker() {
    const worker = faultyWorker()
    const { message } = await new Promise((resolve) => (worker.onerror = resolve))
    await sleep(50)
    return message
  },
  throwNothing: () =>
    new Promise(() =>
      setTimeout(() => {
        throw null
      }),
    ),
})
