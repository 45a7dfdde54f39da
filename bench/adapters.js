// How contenders that run in both Node and the browser are driven.
import { range } from './measures.js'

export function roundRobin(targets) {
  let next = 0
  return () => targets[next++ % targets.length]
}

/** Bare `postMessage`, with an id on each call. `open(onReply)` gives a worker. */
export function barePool(threads, open) {
  const waiting = new Map()
  let lastId = 0
  const workers = range(threads).map(() =>
    open(({ id, result }) => {
      waiting.get(id)(result)
      waiting.delete(id)
    }),
  )
  const next = roundRobin(workers)
  const call = (name, input, moved) =>
    new Promise((resolve) => {
      waiting.set(++lastId, resolve)
      next().postMessage({ id: lastId, name, input }, moved)
    })
  return {
    job: (name) => (input) => call(name, input),
    touch: (buffer) => call('touch', buffer, [buffer]),
    /** The best hand-written split: it knows each item's cost, and sends one message to a thread. */
    async churnAll(inputs) {
      const shares = workers.map(() => ({ cost: 0, indexes: [] }))
      for (const index of range(inputs.length).sort((a, b) => inputs[b] - inputs[a])) {
        const lightest = shares.reduce((a, b) => (b.cost < a.cost ? b : a))
        lightest.cost += inputs[index]
        lightest.indexes.push(index)
      }
      const results = []
      const runShare = async ({ indexes }) => {
        const part = await call(
          'churnAll',
          indexes.map((index) => inputs[index]),
        )
        indexes.forEach((index, at) => (results[index] = part[at]))
      }
      await Promise.all(shares.map(runShare))
      return results
    },
  }
}

export function meanwhilePool(core, transport, size) {
  const { Controller, createPool, parallel, sliced, transfer } = core
  const pool = createPool(transport, { size })
  return {
    pool,
    Controller,
    warm: () => pool.warm(),
    sliced,
    job: (name) => pool.job(name).run,
    addAll: parallel(pool.job('add')).run,
    churnAll: parallel(pool.job('churn')).run,
    untilCancelled: (signal) => pool.job('untilCancelled').run(0, { signal }),
    touch: (buffer) => pool.job('touch').run(transfer(buffer)),
  }
}

export function comlinkPool({ wrap, transfer }, endpoints) {
  const apis = endpoints.map((endpoint) => wrap(endpoint))
  return {
    job(name) {
      // The methods are looked up once, since each lookup makes a proxy.
      const next = roundRobin(apis.map((api) => api[name]))
      return (input) => next()(input)
    },
    touch: (buffer) => apis[0].touch(transfer(buffer, [buffer])),
  }
}

export function workerpoolPool(workerpool, file, threads, options) {
  const pool = workerpool.pool(file, { minWorkers: threads, maxWorkers: threads, ...options })
  return {
    job: (name) => (input) => pool.exec(name, [input]),
    touch: (buffer) => pool.exec('touch', [buffer], { transfer: [buffer] }),
    emit: (count, on) => pool.exec('emit', [count], { on }),
  }
}
