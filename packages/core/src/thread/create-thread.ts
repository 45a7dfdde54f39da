/// <reference lib="esnext.disposable" preserve="true" />
import { checkOptions, THREAD_OPTIONS } from '../errors/options.js'
import type { AnyJob } from '../jobs/run.js'
import { CANCEL } from '../protocol/messages.js'
import { NO_RESULT, type GroupSettings, type Outcome, type RunGroup } from '../seams/job.js'
import type { Channel, Transport } from '../seams/transport.js'
import { now } from '../time/clock.js'
import { soon, userTimer, type Stop } from '../time/timers.js'
import { WaitingList } from '../values/list.js'
import { takeMarks } from '../values/transfer.js'
import type { JobOf, ThreadArguments, UntypedJobs } from './job-types.js'
import { ManagedThread, type ThreadOwner } from './managed-thread.js'
import { byName, closedError, contextFor, disposable } from './named-jobs.js'
import {
  checkCloseOptions,
  threadSettingsOf,
  type CloseOptions,
  type ThreadOptions,
} from './options.js'
import { Run, type CommandListener } from './run.js'
import { Waiters } from './waiters.js'

/** One thread that runs the jobs of a worker file, one at a time. While idle, it does not keep Node alive. */
export interface JobThread<Jobs = UntypedJobs> {
  /** The job of that name. It is the same object each time. */
  job<Name extends keyof Jobs & string>(name: Name): JobOf<Jobs[Name]>
  /** How a cancel reaches the thread while it is busy. Null until it is first ready. */
  readonly channel: Channel | null
  /** Starts the thread ahead of the first run. Rejects if it cannot start. */
  warm(): Promise<void>
  /** Refuses new runs, waits for the accepted ones, and stops the thread in order. */
  close(options?: CloseOptions): Promise<void>
  [Symbol.asyncDispose](): Promise<void>
}

/**
 * Gives one thread, which starts at the first run and is replaced if it dies. For several, use `createPool`.
 *
 * @example
 * const thread = createThread<typeof jobs>(webWorkers(() => new Worker(…)))
 * const count = await thread.job('countPrimes').run(1e7)
 */
export function createThread<Jobs = UntypedJobs>(
  transport: Transport,
  ...options: ThreadArguments<Jobs>
): JobThread<Jobs> {
  checkOptions('createThread', (options as unknown[])[0], THREAD_OPTIONS)
  const settings = threadSettingsOf(transport, ...(options as [ThreadOptions?]))
  const waiting = new WaitingList<Run>()
  /** The `parallel` runs that were accepted, and may launch more items. */
  const groups = new Map<RunGroup | undefined, GroupSettings>()
  const waiters = new Waiters()
  let thread: ManagedThread | undefined
  let channel: Channel | null = null
  let exits: unknown
  let startError: Error | undefined
  let warming = 0
  let closing: Promise<void> | undefined
  /** What becomes of the runs that wait, after a close that does not wait for them. */
  let fate: Outcome<unknown> | undefined
  let stopExpiry: Stop | undefined

  function drop(run: Run, outcome: Outcome<unknown>) {
    waiting.remove(run)
    run.end(outcome)
  }

  function dropAll(outcome: Outcome<unknown>) {
    while (waiting.first) drop(waiting.first, outcome)
  }

  const review = () => settings.inContext(decide)
  const reviewSoon = () => soon(review)

  const owner: ThreadOwner & CommandListener = {
    changed: reviewSoon,
    ready: ({ connection }) => (channel = connection.channel!),
    ended(run, outcome, hasRun) {
      reviewSoon()
      run.end(outcome, hasRun)
    },
    gone({ connection }, exit, error) {
      const hasStarted = connection.channel
      thread = undefined
      exits = Promise.all([exits, exit]).then(() => {}, console.error)
      if (!error || fate?.status === 'failed') return
      if (hasStarted || !(waiting.size || warming)) return settings.report(error)
      startError = error
      dropAll({ status: 'failed', error })
      // A `warm` that has not heard would start the next thread.
      waiters.check()
    },
    commanded(run) {
      if (run.command === CANCEL) drop(run, NO_RESULT)
      // An abort may be about to cancel every run, and none of them should start meanwhile.
      reviewSoon()
    },
  }

  /** Does whatever is next. */
  function decide() {
    // To cancel an item of `parallel` would cancel the one that runs.
    if (fate && !(groups.size && thread?.runs.size)) dropAll(fate)
    waiters.check()
    if (waiting.size || warming) thread ??= new ManagedThread(owner, settings, 0)
    const current = thread
    if (!current || current.connection.isStopping) return
    const { connection, runs } = current
    while (connection.isOpen && !runs.size && waiting.first) current.send(waiting.first)
    const isNeeded = runs.size + waiting.size + warming > 0
    connection.keepAlive(isNeeded)
    const isDone = closing && !isNeeded && !groups.size
    if (!runs.size && (connection.isRetiring || isDone)) connection.stop()
    else if (!isNeeded) stopExpiry ??= userTimer(settings.idleTimeout, expire, false)
  }

  /** One timer serves many runs, so that each does not pay to set and clear one. */
  function expire() {
    stopExpiry = undefined
    if (!thread?.connection.isOpen || thread.runs.size) return
    const left = thread.connection.heardAt + settings.idleTimeout - now()
    if (left > 0) stopExpiry = userTimer(left, expire, false)
    else thread.connection.stop()
  }

  function checkOpen(group?: RunGroup) {
    if (closing && (!groups.has(group) || fate?.status === 'failed')) throw closedError('thread')
  }

  function openGroup(groupSettings: GroupSettings, { group: outer }: { group?: RunGroup }) {
    checkOpen(outer)
    const group: RunGroup = {
      launchLimit: groupSettings.concurrency,
      close() {
        groups.delete(group)
        review()
      },
    }
    groups.set(group, groupSettings)
    return group
  }

  function close(closeOptions: CloseOptions = {}) {
    checkCloseOptions(closeOptions)
    const { force, cancelWaiting } = closeOptions
    if (cancelWaiting) fate ??= NO_RESULT
    if (force) fate = { status: 'failed', error: closedError('thread') }
    const isOver = () => !thread && !waiting.size && !groups.size
    closing ??= Promise.resolve().then(async () => {
      await waiters.until(isOver)
      stopExpiry?.()
      await exits
    })
    if (fate?.status === 'failed') {
      for (const group of groups.values()) group.abandon(fate.error)
      thread?.kill(fate)
    }
    review()
    return closing
  }

  const jobOf = (name: string): AnyJob => ({
    openGroup,
    launch(input, observer, runOptions) {
      const marks = takeMarks(input)
      checkOpen(runOptions.group)
      const inContext = contextFor(observer, runOptions, settings)
      const run = new Run(owner, waiting, name, input, marks, observer, runOptions, inContext)
      waiting.push(run)
      if (waiting.size === 1) review()
      return run
    },
  })

  return {
    job: byName('thread.job', jobOf, settings, true),
    get channel() {
      return channel
    },
    warm() {
      const lastError = startError
      warming++
      const warmed = waiters.until(
        () => {
          checkOpen()
          if (startError !== lastError) throw startError!
          const connection = thread?.connection
          return !!connection?.channel && !connection.isStopping
        },
        () => warming--,
      )
      review()
      return warmed
    },
    close,
    ...disposable(close),
  }
}
