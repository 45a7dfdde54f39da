// The floor: the least that a pool does for a plain run, if it is to keep Meanwhile's guarantees. It claims
// each run in shared memory, walks each value once, gives the job an async context, and posts each result
// at once. It has no cancel, errors, deaths or mending.
import { AsyncResource } from 'node:async_hooks'
import { parentPort, Worker, workerData } from 'node:worker_threads'

const AHEAD = 64
const SLOTS = 2048
/** A value with more objects than this has a post to itself. */
const SMALL = 8

function walk(value, found = { count: 0, objects: [] }) {
  if (typeof value !== 'object' || !value) return found
  if (found.count++ < SMALL) found.objects.push(value)
  if (ArrayBuffer.isView(value)) return found
  if (Array.isArray(value)) for (const item of value) typeof item === 'object' && walk(item, found)
  else for (const key in value) if (typeof value[key] === 'object') walk(value[key], found)
  return found
}

/** Runs that share a post must share no object, or one job could change another's input. */
function post(worker, messages) {
  const seen = new Set()
  const together = []
  function flush() {
    if (together.length) worker.postMessage(together.splice(0))
    seen.clear()
  }
  for (const message of messages) {
    const { count, objects } = walk(message[2])
    if (count > SMALL || objects.some((object) => seen.has(object))) flush()
    together.push(message)
    for (const object of objects) seen.add(object)
    if (count > SMALL) flush()
  }
  flush()
}

export function leanPool(file, size) {
  const queue = []
  let sent = 0
  let isFeedDue = false

  function open() {
    const claims = new Int32Array(new SharedArrayBuffer(4 * SLOTS))
    const held = new Map()
    const worker = new Worker(file, { workerData: claims }).on('message', ([id, result]) => {
      held.get(id)(result)
      held.delete(id)
      if (held.size <= AHEAD / 2) feed()
    })
    return { worker, held, claims }
  }
  const threads = Array.from({ length: size }, open)

  function feed() {
    isFeedDue = false
    for (const { worker, held, claims } of threads) {
      const room = Math.min(AHEAD - held.size, Math.ceil((queue.length - sent) / size))
      const messages = []
      while (messages.length < room) {
        const { job, input, resolve } = queue[sent]
        queue[sent++] = undefined
        held.set(sent, resolve)
        Atomics.store(claims, sent % SLOTS, sent)
        messages.push([sent, job, input])
      }
      post(worker, messages)
    }
  }

  const run = (job, input) =>
    new Promise((resolve) => {
      queue.push({ job, input, resolve })
      if (!isFeedDue) queueMicrotask(feed)
      isFeedDue = true
    })
  return { job: (name) => (input) => run(name, input) }
}

export function leanExpose(jobs) {
  parentPort.on('message', async (messages) => {
    for (const [id, job, input] of messages) {
      if (Atomics.compareExchange(workerData, id % SLOTS, id, 0) !== id) continue
      const made = new AsyncResource('run').runInAsyncScope(jobs[job], jobs, input, { id })
      const result = made instanceof Promise ? await made : made
      walk(result)
      parentPort.postMessage([id, result])
    }
  })
}
