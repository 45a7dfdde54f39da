import { expose } from '@meanwhile/core/worker'

/**
 * A transport whose messages wait until the test delivers them, and whose threads die when it says.
 * Behind each thread is the real worker side, with jobs that also wait to be told what to do.
 */
export class Network {
  threads = []
  /** Jobs that have started and not ended. */
  jobs = new Set()
  /** How often each run's job was started, by its id. */
  starts = new Map()
  /** Runs whose jobs were told to stop. */
  sawCancel = new Set()
  /** For each job that has returned, its thread and how long it took. */
  returned = new Map()
  /** The thread that each run started on. */
  places = new Map()
  /** The ids of the runs, in the order that they started. */
  order = []
  /** For each broadcast that has started, its id and a thread. */
  casts = []
  /** While this is set, each new thread fails to start. */
  isBroken = false

  /** @param traits Decide which channel the pool uses, and whether it sends runs ahead. */
  constructor({ probes, ...traits }, hasFactory) {
    this.hasFactory = hasFactory
    this.transport = { ...traits, open: (events) => this.#open(events, probes) }
  }

  #open(events, probes) {
    const thread = { events, down: [], up: [], isAlive: true, isClosed: false, tokens: new Set() }
    this.threads.push(thread)
    const port = {
      send: (message) => thread.isAlive && thread.up.push(structuredClone(message)),
      listen: (receive) => (thread.receive = receive),
      watch: (fatal) => (thread.fatal = fatal),
      probe: (id) => thread.tokens.has(id),
    }
    const jobs = {
      play: (input, controller) => this.#play(thread, input, controller),
      cast: (id) => (thread.isAlive && this.casts.push([id, thread]), id),
    }
    const factory = (setup, life) => {
      Object.assign(thread, { life, index: setup })
      life.onStop(() => (thread.hasStopped = true))
      return jobs
    }
    expose(this.hasFactory ? factory : jobs, port)
    if (this.isBroken) this.kill(thread, 'silent')
    let tokenCount = 0
    const createToken = () => {
      const id = String(++tokenCount)
      thread.tokens.add(id)
      return { id, revoke: () => thread.tokens.delete(id) }
    }
    return {
      send: (message) => thread.down.push(structuredClone(message)),
      terminate: () => {
        thread.isClosed = true
        this.#stop(thread)
      },
      ...(probes && { createToken }),
    }
  }

  #play(thread, { id, isQuick }, controller) {
    // The code of a real thread would not be running any more.
    if (!thread.isAlive) return new Promise(() => {})
    this.starts.set(id, (this.starts.get(id) ?? 0) + 1)
    this.places.set(id, thread)
    this.order.push(id)
    const startedAt = performance.now()
    const note = () => this.returned.set(id, { thread, ms: performance.now() - startedAt })
    if (isQuick) return (note(), id)
    return new Promise((resolve, reject) => {
      const end = (settle, value) => this.jobs.delete(job) && (note(), settle(value))
      const job = {
        id,
        thread,
        finish: () => end(resolve, id),
        fail: () => end(reject, new Error(`job ${id}`)),
        report: () => (controller.display(`job ${id}`), controller.setPercent(id % 100)),
        ask: () =>
          controller.ask(id).then(
            (answer) => answer === id || job.fail(),
            // A run with no answerer goes on. One that is cancelled has now seen that.
            (error) => error.code === 'NO_ANSWER' || job.check(),
          ),
        retire: () => thread.life?.retire(),
        // Not `running`, which blocks during a pause, and here there is only one thread.
        check: () =>
          controller.checkpoint().catch(() => {
            if (this.jobs.has(job)) this.sawCancel.add(id)
            end(resolve, id)
          }),
      }
      this.jobs.add(job)
    })
  }

  #stop(thread) {
    thread.isAlive = false
    for (const job of this.jobs) if (job.thread === thread) this.jobs.delete(job)
  }

  get open() {
    return this.threads.filter((thread) => !thread.isClosed)
  }

  deliver(thread, direction) {
    const message = thread[direction].shift()
    if (message === undefined) return
    if (direction === 'down') return thread.isAlive && thread.receive(message)
    if (message instanceof Error) thread.events.failure(message)
    else thread.events.message(message)
  }

  /** A thread may say that it is dying, as a Web Worker does, or lose what it has not delivered. */
  kill(thread, how) {
    if (!thread.isAlive) return
    if (how === 'announced') thread.fatal?.(new Error('announced'))
    if (how === 'lossy') thread.up.length = 0
    this.#stop(thread)
    thread.up.push(new Error('killed'))
  }
}
