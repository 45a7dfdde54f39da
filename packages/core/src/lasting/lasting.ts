import { checkDuration, invalid } from '../errors/checks.js'
import { codeOf } from '../errors/errors.js'
import { checkOptions } from '../errors/options.js'
import { toError } from '../errors/thrown.js'
import { defineJob, type Job } from '../jobs/job.js'
import type { AnyJob } from '../jobs/run.js'
import type { JobSource, LaunchOptions, RunHandle } from '../seams/job.js'
import { hasMethod } from '../values/kinds.js'
import { randomId } from '../values/random-id.js'
import { restoreMarks, takeMarks } from '../values/transfer.js'
import { storeInput, sweepInputs, warnUnstored } from './inputs.js'
import { claim, create, find, forget, type Claim, type Place } from './records.js'
import { addAddress, hasLocks, holding } from './tabs.js'
import { Watch, type Observer } from './watch.js'
import { Work } from './work.js'

export interface LastingOptions {
  /** There is one run of a job for each key, in all tabs of the origin. Put the user's id in it. */
  key: string
  /** Milliseconds for which a run is kept once it has ended, or no tab is doing it. Default: a day. */
  expireAfter?: number | undefined
}

/** What the runs of one `lasting` job have in common. */
interface Lasting extends Place {
  readonly job: AnyJob
  readonly key: string
}

const DAY = 86_400_000

const isOfStore = (error: unknown) =>
  codeOf(error) === 'STORAGE_FAILED' || codeOf(error) === 'PROTOCOL_MISMATCH'

const watchOf = (id: string, { job }: Lasting, observer: Observer, isOwn: boolean) =>
  new Watch(id, observer, job.origin?.[1] ?? [], isOwn)

/** Does one attempt. The job goes on if the watch is detached, but not if the store has failed that. */
function attempt({ job, key }: Lasting, claimed: Claim, watch: Watch) {
  const work = new Work(job, key, claimed)
  const { signal } = watch
  const abandon = () => isOfStore(signal.reason) && work.abandon(signal.reason as Error)
  signal.addEventListener('abort', abandon)
  return work.done.finally(() => signal.removeEventListener('abort', abandon))
}

/** Takes the run over whenever no tab is doing it, for as long as it is watched. */
async function standBy(id: string, lasting: Lasting, watch: Watch) {
  async function takeOver() {
    const claimed = await claim(id)
    if (claimed) await attempt(lasting, claimed, watch)
    return !!claimed
  }
  while (await holding(id, takeOver, { signal: watch.signal }).finally(sweepInputs));
}

function follow(id: string, lasting: Lasting, observer: Observer): RunHandle {
  const watch = watchOf(id, lasting, observer, false)
  standBy(id, lasting, watch).catch(watch.fail)
  return Object.assign(watch, { forget: () => forget(id) })
}

/** For a run that cannot be stored. Nobody could come back to it, so to let go of it cancels it. */
function launchPlainly(job: AnyJob, input: unknown, observer: Observer, options: LaunchOptions) {
  const handle = job.launch(input, observer, options)
  return {
    cancel: handle.cancel.bind(handle),
    pause: () => handle.pause(),
    resume: () => handle.resume(),
    detach: () => handle.cancel(),
  }
}

function start(lasting: Lasting, input: unknown, observer: Observer, options: LaunchOptions) {
  const id = randomId()
  const marks = takeMarks(input)
  /** It is there once the run is stored, or is known not to be. Until then, commands wait. */
  let handle: RunHandle | undefined
  /** It is there once the run is stored. */
  let watch: Watch | undefined
  const early: ((handle: RunHandle) => void)[] = []
  const command = (give: (handle: RunHandle) => void) =>
    void (handle ? give(handle) : early.push(give))
  function accept<Handle extends RunHandle>(accepted: Handle) {
    handle = accepted
    for (const give of early.splice(0)) give(accepted)
    return accepted
  }

  async function begin() {
    const record = await create(id, lasting, options)
    watch = accept(watchOf(id, lasting, observer, true))
    const { storing } = await storeInput(id, input)
    restoreMarks(marks)
    await attempt(lasting, { record, input, storing, questions: [] }, watch).catch(watch.fail)
  }

  function refused(error: unknown) {
    try {
      // A store of a later format may have a run with this key too.
      if (codeOf(error) === 'ALREADY_RUNNING' || codeOf(error) === 'PROTOCOL_MISMATCH') throw error
      warnUnstored(error)
      restoreMarks(marks)
      accept(launchPlainly(lasting.job, input, observer, options))
    } catch (refusal) {
      observer.end({ status: 'failed', error: toError(refusal) })
    }
  }

  // WebKit takes the lock from a page that is going. A run that is stored must not start again as a plain one.
  const goOn = (error: unknown) =>
    watch ? standBy(id, lasting, watch).catch(watch.fail) : refused(error)
  void holding(id, begin).then(goOn, goOn)
  return {
    id,
    cancel: (forceAfter?: number) => command((handle) => handle.cancel(forceAfter)),
    pause: () => command((handle) => handle.pause()),
    resume: () => command((handle) => handle.resume()),
    detach: () => command((handle) => handle.detach!()),
    forget: () => forget(id),
  }
}

/**
 * Makes a job's runs outlive the page. They are kept in IndexedDB, `useJob` gets its run back after a
 * reload, and the job goes on from its last save. Where nothing can be stored, a run is a plain one.
 *
 * @example
 * const task = useJob(lasting(thread.job('importRows'), { key: `import ${user.id}` }))
 */
export function lasting<Input, Result, Chunk = never, Question = never, Answer = unknown>(
  job: JobSource<Input, Result, Chunk, Question, Answer>,
  options: LastingOptions,
): Job<Input, Result, Chunk, Question, Answer> {
  checkOptions('lasting', options, ['key', 'expireAfter'])
  const { key, expireAfter = DAY } = { ...options }
  if (!hasMethod(job, 'launch')) throw invalid('job', "a Job, such as thread.job('name')")
  if (job.lasting) throw invalid('job', 'one whose runs do not outlive the page already')
  if (typeof key !== 'string') throw invalid('key', 'a string')
  checkDuration('expireAfter', expireAfter)
  if (!hasLocks()) return defineJob(job)

  const address = JSON.stringify([job.origin?.[0] ?? '', key])
  addAddress(address)
  const settings: Lasting = { job: job as AnyJob, key, address, expireAfter }
  async function findRun() {
    const id = await find(settings).catch((error: unknown) => {
      // A store that is missing or broken has no run to go back to.
      if (codeOf(error) === 'PROTOCOL_MISMATCH') throw error
    })
    if (id) return { launch: (_: void, observer: Observer) => follow(id, settings, observer) }
  }
  const source: AnyJob = {
    lasting: { address, find: findRun },
    launch: (input, observer, launchOptions) => start(settings, input, observer, launchOptions),
  }
  return defineJob(source) as Job<Input, Result, Chunk, Question, Answer>
}
