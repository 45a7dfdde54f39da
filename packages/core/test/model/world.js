import { AlreadyRunningError, Controller, createPool, parallel } from '@meanwhile/core'
import { expect, vi } from 'vitest'
import { Network } from './network.js'

/** The statuses that may follow each, from the design's diagram. */
const ENDS = ['completed', 'cancelled', 'failed']
const NEXT = {
  idle: ['starting'],
  starting: ['running', 'pausing', 'cancelling', ...ENDS],
  running: ['pausing', 'cancelling', ...ENDS],
  pausing: ['paused', 'running', 'starting', 'cancelling', ...ENDS],
  // A `parallel` run is at rest, and so paused, before any item has started.
  paused: ['running', 'starting', 'cancelling', ...ENDS],
  cancelling: ENDS,
  ...Object.fromEntries(ENDS.map((end) => [end, ['starting', 'idle']])),
}

/** Moves the fake clock, and lets promises and the worker side's turns of the real event loop run. */
export async function pass(ms) {
  vi.advanceTimersByTime(ms)
  await new Promise(setImmediate)
}

const pick = (list, n) => list[n % list.length]

/** A pool and two Controllers on a Network, and a model of what each run was asked to do. */
export class World {
  runs = []
  faults = []
  isClosed = false
  deaths = 0
  /** The threads that there were at the last `recycle`. */
  stale = []
  /** What `onError` has heard. */
  reported = []

  constructor({ traits, size, options }) {
    this.size = size
    this.options = options
    this.lanes = options.runsPerThread ?? 1
    this.network = new Network(traits, !!options.setup)
    this.pool = createPool(this.network.transport, {
      ...options,
      size,
      idleTimeout: 300,
      startTimeout: 2000,
      onError: (error) => this.reported.push(error),
    })
    this.job = this.pool.job('play')
    this.seats = [this.#seat(), this.#seat()]
  }

  #seat() {
    const seat = { calls: '' }
    const note = (letter) => () => void (seat.calls += letter)
    const client = {
      start: note('s'),
      display: note('.'),
      progress: note('.'),
      completed: note('e'),
      failed: note('e'),
      ask: (id) => id,
    }
    seat.controller = new Controller(client)
    let last = 'idle'
    seat.controller.subscribe(({ status }) => {
      if (status !== last && !NEXT[last].includes(status)) this.faults.push(`${last} to ${status}`)
      last = status
    })
    return seat
  }

  #newRun(options) {
    const run = { id: this.runs.length, options, ends: [], isAsked: false, stale: this.stale }
    this.runs.push(run)
    return run
  }

  /** True if the job returned within its timeout, and its thread can still say so. */
  #isInTime({ id, options }) {
    const { thread, ms } = this.network.returned.get(id) ?? {}
    return thread?.isAlive && ms <= options.timeout && !this.network.sawCancel.has(id)
  }

  #end(run, end) {
    run.isInTime ||= this.#isInTime(run)
    run.ends.push({ ...end, starts: this.network.starts.get(run.id) })
  }

  /** Enough items to travel in batches. One is slow, if `slowAt` is among them. */
  #parallel(seat, slowAt, concurrency) {
    const whole = Object.assign(this.#newRun({}), { seat })
    const items = Array.from({ length: 150 }, () =>
      Object.assign(this.#newRun({}), { seat, whole }),
    )
    const inputs = items.map(({ id }, at) => ({ id, isQuick: at !== slowAt }))
    seat.controller.restart(parallel(this.job, { concurrency }), inputs).then((state) => {
      const { status, result = [], error } = state
      const isRight = (item, at) =>
        result[at] === item.id || (status !== 'completed' && !(at in result))
      if (!items.every(isRight)) this.faults.push(`run ${whole.id} has a wrong result`)
      const cause = error?.code === 'ITEM_FAILED' ? error.cause : error
      const isItemsOwn = error && cause.message === `job ${items[error.index]?.id}`
      this.#end(whole, { status, result: whole.id, error: isItemsOwn ? undefined : cause })
      for (const item of items) this.#end(item, { status: 'item' })
    })
  }

  #ask(seat) {
    for (const run of this.runs) if (run.seat === seat && !run.ends.length) run.isAsked = true
  }

  #run(isQuick, options, abort) {
    const run = Object.assign(this.#newRun(options), { abort })
    this.job.run({ id: run.id, isQuick }, { ...options, signal: abort?.signal }).then(
      (result) => this.#end(run, { status: 'completed', result }),
      (error) =>
        this.#end(run, error === 'aborted' ? { status: 'cancelled' } : { status: 'failed', error }),
    )
  }

  /** Each takes two small numbers, which choose among what there is to act on. */
  steps = {
    run: (n, m) =>
      this.#run(
        n % 2 === 0,
        pick([{}, { priority: 1 }, { timeout: 50 }, { forceAfter: 20 }], m),
        new AbortController(),
      ),
    burst: (n, m) => {
      for (let at = 0; at < 12; at++)
        this.#run(at !== n, {}, m % 2 ? new AbortController() : undefined)
    },
    affinity: (n, m) => {
      for (let at = 0; at < 4; at++) {
        const options = { affinity: pick('abc', m + (at >> 1)), priority: at % 2 }
        this.#run(at !== n, options, new AbortController())
      }
    },
    broadcast: () => {
      const run = this.#newRun({})
      const isRight = (ids) =>
        ids.length === this.network.casts.filter(([id]) => id === run.id).length
      this.pool
        .broadcast('cast')
        .run(run.id)
        .then(
          (ids) => this.#end(run, { status: 'completed', result: isRight(ids) && run.id }),
          (error) => this.#end(run, { status: 'failed', error }),
        )
      run.isAimed = true
    },
    recycle: () => {
      this.stale = [...this.network.threads]
      this.pool.recycle().catch(() => {})
    },
    watchedBurst: (n, m) => {
      const options = m % 2 ? { timeout: 50, forceAfter: 10 } : { onProgress() {} }
      for (let at = 0; at < 12; at++) this.#run(at !== n, options, new AbortController())
    },
    parallel: async (n, m) => {
      const seat = pick(this.seats, n)
      this.#ask(seat)
      this.#parallel(seat, 100 + m * 4, pick([undefined, 1, 5], n))
      // Far enough for later steps to meet it in batches.
      if (n > 3) for (let hop = 0; hop < 102 / this.size; hop++) await this.#hop()
    },
    abort: (n) => {
      const run = pick(
        this.runs.filter(({ abort, ends }) => abort && !ends.length),
        n,
      )
      if (!run) return
      run.isAsked = true
      run.abort.abort('aborted')
    },
    start: (n, m) => {
      const { controller } = pick(this.seats, n)
      if (controller.active)
        expect(() => controller.start(this.job, {})).toThrow(AlreadyRunningError)
      else this.steps.restart(n, m)
    },
    restart: (n, m) => {
      const seat = pick(this.seats, n)
      this.#ask(seat)
      const run = Object.assign(this.#newRun(m % 4 ? {} : { timeout: 50, forceAfter: 10 }), {
        seat,
      })
      seat.controller
        .restart(this.job, { id: run.id, isQuick: m === 1 }, run.options)
        .then((state) => this.#end(run, state))
    },
    cancel: (n, m) => {
      const seat = pick(this.seats, n)
      this.#ask(seat)
      seat.controller.cancel(m % 2 ? { forceAfter: 10 } : {})
    },
    pause: (n) => pick(this.seats, n).controller.pause(),
    resume: (n) => pick(this.seats, n).controller.resume(),
    reset: (n) => pick(this.seats, n).controller.reset(),
    act: (n, m) =>
      void pick([...this.network.jobs], n)?.[
        pick(['finish', 'fail', 'report', 'check', 'check', 'ask', 'finish', 'retire'], m)
      ](),
    deliver: (n, m) => {
      // Closed threads too: a late message from one must do no harm.
      const thread = pick(
        this.network.threads.filter(({ up, down }) => up.length + down.length),
        n,
      )
      if (thread) this.network.deliver(thread, m % 2 ? 'up' : 'down')
    },
    flow: async (n) => {
      for (let hop = 0; hop <= n % 6; hop++) await this.#hop()
    },
    wait: (n) => pass(pick([1, 15, 60, 400, 1100], n)),
    /** The caller is busy for long, and its timers then fire ahead of the messages that wait. */
    block: async () => {
      for (const run of this.runs) if (!run.ends.length) run.isInTime = this.#isInTime(run)
      vi.advanceTimersByTime(1500)
      await this.#hop()
    },
    /** Lets all messages arrive. Then no run may wait while a thread has nothing to do. */
    rest: async () => {
      for (let quiet = 0; quiet < 3; quiet++) {
        if (this.network.open.some(({ up, down }) => up.length + down.length)) quiet = 0
        await this.#hop()
      }
      const { starts, open, jobs } = this.network
      const waiting = this.runs.find(
        ({ id, seat, ends, options, isAimed }) =>
          !seat && !ends.length && !starts.has(id) && !options.affinity && !isAimed,
      )
      const hasFree = open.some((thread) => ![...jobs].some((job) => job.thread === thread))
      if (waiting && hasFree) this.faults.push(`run ${waiting.id} waits in vain`)
    },
    breakStarts: (n) => {
      this.network.isBroken = n % 3 > 0
      this.deaths++
    },
    kill: (n, m) => {
      const thread = pick(this.network.open, n)
      const ways = this.network.transport.announcesDeath
        ? ['announced']
        : ['announced', 'silent', 'lossy']
      if (thread) (this.deaths++, this.network.kill(thread, pick(ways, m)))
    },
    close: (n) => {
      this.isClosed = true
      this.pool.close({ force: n % 2 === 0 })
    },
  }

  async #hop() {
    for (const thread of [...this.network.threads]) {
      for (const direction of ['down', 'up']) {
        for (let left = thread[direction].length; left--;) this.network.deliver(thread, direction)
      }
    }
    await pass(0)
  }

  #checkPlaces(demand) {
    const { order, places, casts } = this.network
    const counts = new Map()
    const latest = new Map()
    for (const id of order) {
      const thread = places.get(id)
      counts.set(thread, (counts.get(thread) ?? 0) + 1)
      const { affinity } = this.runs[id].options
      if (!affinity) continue
      const last = latest.get(affinity)
      latest.set(affinity, id)
      if (last === undefined) continue
      demand(last < id, `run ${id} started after run ${last}, of the same affinity`)
      // Where runs overlap, a retiring thread hands its affinities on while it still has their runs.
      demand(
        this.lanes > 1 || places.get(last) === thread || places.get(last).isClosed,
        `run ${id} left its affinity's thread`,
      )
    }
    const limit = this.options.recycle?.runs ?? Infinity
    demand(Math.max(...counts.values()) <= limit, 'a thread did too many runs')
    const isRepeat = ([id, thread], at) =>
      casts.findIndex((cast) => cast[0] === id && cast[1] === thread) < at
    demand(!casts.some(isRepeat), 'a broadcast ran twice on one thread')
  }

  /** The guarantees, as far as they can be told at any moment. */
  check() {
    const { network, pool } = this
    const problems = [...this.faults]
    const demand = (holds, what) => holds || problems.push(what)
    const loads = new Map()
    for (const { thread } of network.jobs) loads.set(thread, (loads.get(thread) ?? 0) + 1)
    demand(Math.max(...loads.values()) <= this.lanes, 'a thread runs too many jobs at once')
    const indexes = network.open.flatMap(({ index, isAlive }) => (isAlive ? (index ?? []) : []))
    demand(new Set(indexes).size === indexes.length, 'two threads have one index')
    this.#checkPlaces(demand)
    for (const { id, ends, isAsked, isInTime, options, whole, stale } of this.runs) {
      demand(!stale.includes(network.places.get(id)), `run ${id} met a recycled thread`)
      const [end] = ends
      const starts = network.starts.get(id)
      demand(!(starts > 1), `run ${id} started twice`)
      demand(
        !network.sawCancel.has(id) || isAsked || whole || options.timeout || this.isClosed,
        `run ${id} saw another's cancel`,
      )
      if (!end) continue
      demand(starts === end.starts, `run ${id} started after its end`)
      demand(
        ![...network.jobs].some((job) => job.id === id),
        `run ${id} ended before its job stopped`,
      )
      demand(
        end.status !== 'completed' || (end.result === id && !network.sawCancel.has(id)),
        `run ${id} completed wrongly`,
      )
      demand(end.status !== 'cancelled' || isAsked, `run ${id} was cancelled unasked`)
      const reasons = {
        TIMEOUT: options.timeout && !isInTime,
        POOL_CLOSED: this.isClosed,
        THREAD_DIED: this.deaths || (this.lanes > 1 && /another run/.test(end.error?.message)),
        START_FAILED: this.deaths,
        START_TIMEOUT: !starts,
      }
      const isExplained = !end.error || reasons[end.error.code] || end.error.message === `job ${id}`
      demand(isExplained, `run ${id} failed with ${end.error?.message}`)
    }
    for (const seat of this.seats) {
      demand(/^(s\.*e)*(s\.*)?$/.test(seat.calls), `a client heard ${seat.calls}`)
      demand(
        /s\.*$/.test(seat.calls) === seat.controller.active,
        'a client missed a start or an end',
      )
      const owner = this.runs[seat.controller.state.text.slice(4)]
      demand(!owner || owner.seat === seat, "a Controller shows another's status")
    }
    demand(
      (this.lanes > 1 || network.open.length <= this.size) &&
        network.open.length === pool.stats.threads,
      'the count of threads is off',
    )
    demand(
      this.reported.every(({ code }) => this.deaths || /^(START|STOP)_TIMEOUT/.test(code)),
      'onError heard of a fault that there was not',
    )
    demand(pool.stats.queued >= 0, 'the count of queued runs is off')
    expect(problems).toEqual([])
  }

  /** Lets everything finish. Then every run must have ended, and nothing may be left behind. */
  async settle() {
    for (const { controller } of this.seats) controller.resume()
    for (let round = 0; round < 1500 && this.runs.some(({ ends }) => !ends.length); round++) {
      for (const job of [...this.network.jobs]) job.finish()
      await this.#hop()
      await pass(10)
      this.check()
    }
    expect(this.runs.filter(({ ends }) => ends.length !== 1).map(({ id }) => id)).toEqual([])
    expect(this.pool.stats).toMatchObject({ busy: 0, queued: 0 })
    const holders = this.isClosed
      ? []
      : this.network.open.filter(({ life, isAlive }) => life && isAlive)
    const closing = this.pool.close()
    for (let hop = 0; hop < 4; hop++) await this.#hop()
    await pass(2100)
    await pass(20)
    await closing
    expect(holders.filter(({ hasStopped }) => !hasStopped)).toEqual([])
    await pass(20)
    expect([this.network.open.length, vi.getTimerCount()]).toEqual([0, 0])
    expect(this.network.threads.flatMap(({ tokens }) => [...tokens])).toEqual([])
  }
}
