// What rows cost once they have arrived, as a multiple of what they cost after `postMessage`. Prints JSON.
// Usage: node --expose-gc values.js [scale]
import { createThread, sliced } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { expose } from '@meanwhile/core/worker'
import { on } from 'node:events'
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads'
import { check, range } from '../measures.js'
import { rowsOf, SHAPES } from '../payloads.js'

const scale = Number(process.argv[2] ?? process.env.SCALE ?? 1)
const rowsFor = (shape) => rowsOf(Math.ceil(SHAPES[shape][0] * scale), 0, SHAPES[shape][1])
const heap = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed)

/** Code that reads each field of a row by its name, as a user's would. */
function readerFor(value, path = 'row') {
  if (typeof value === 'string') return `${path}.charCodeAt(${path}.length - 1)`
  if (typeof value !== 'object') return path
  return Object.entries(value)
    .map(([key, item]) => readerFor(item, `${path}[${JSON.stringify(key)}]`))
    .join(' + ')
}

/** It empties `rows`, to see what heap that frees. */
function weigh(rows) {
  // The comment keeps the engine from reusing what it learned of other rows.
  const code = `let sum = 0; for (const row of rows) sum += ${readerFor(rows[0])}; return sum`
  const read = new Function('rows', `${code} // ${Math.random()}`)
  const before = heap()
  const sum = read(rows)
  const times = range(41).map(() => {
    const start = performance.now()
    read(rows)
    return performance.now() - start
  })
  rows.length = 0
  return { sum, ms: Math.min(...times), bytes: before - heap() }
}

const jobs = {
  input: weigh,
  result: rowsFor,
  *chunks(shape) {
    yield* rowsFor(shape)
  },
}

async function meanwhile(way, shape) {
  const thread = createThread(nodeThreads(new URL(import.meta.url)))
  try {
    if (way === 'input') return await thread.job('input').run(rowsFor(shape))
    if (way === 'sliced') return await thread.job('input').run(sliced(rowsFor(shape)))
    if (way === 'result') return weigh(await thread.job('result').run(shape))
    const rows = []
    await thread.job('chunks').run(shape, { onChunk: (row) => void rows.push(row) })
    return weigh(rows)
  } finally {
    await thread.close()
  }
}

function answerBare({ way, shape, rows }) {
  if (rows) parentPort.postMessage(weigh(rows))
  else if (way === 'result') parentPort.postMessage(rowsFor(shape))
  else for (const row of [...rowsFor(shape), null]) parentPort.postMessage(row)
}

async function bare(way, shape) {
  const worker = new Worker(new URL(import.meta.url), { workerData: 'bare' })
  const isInput = way === 'input' || way === 'sliced'
  const rows = []
  worker.postMessage(isInput ? { rows: rowsFor(shape) } : { way, shape })
  try {
    for await (const [message] of on(worker, 'message')) {
      if (isInput) return message
      if (way === 'result') return weigh(message)
      if (!message) return weigh(rows)
      rows.push(message)
    }
  } finally {
    await worker.terminate()
  }
}

if (workerData === 'bare') parentPort.on('message', answerBare)
else if (!isMainThread) expose(jobs)
else {
  process.env.SCALE = scale
  const ratios = {}
  for (const shape in SHAPES) {
    for (const way of ['input', 'sliced', 'result', 'chunks']) {
      const [own, theirs] = [await meanwhile(way, shape), await bare(way, shape)]
      check(own.sum === theirs.sum, `${shape} as ${way}`)
      ratios[`${shape}/${way}/heap`] = own.bytes / theirs.bytes
      ratios[`${shape}/${way}/read`] = own.ms / theirs.ms
    }
  }
  console.log(JSON.stringify(ratios))
}
