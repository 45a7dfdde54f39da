import type { LaunchOptions } from '@meanwhile/core'
import { codeOf, invalid, type TraceContext } from '@meanwhile/core/internal'
import {
  digestOf,
  encodeFailure,
  isUnreachable,
  type Encoded,
  type FilesOrder,
  type RunFacts,
  type RunName,
  type RunState,
  type StoredRun,
  type StoreSettings,
} from '@meanwhile/remote/internal'
import { bullPriorityOf } from '../records/bull-jobs.js'
import {
  endOf,
  finite,
  ID_MS,
  JOB_VERSION,
  jobIdOf,
  previewOf,
  waitingOf,
} from '../records/format.js'
import type { JobSpec, Report, RunOrder, Title, Wait } from '../records/format.js'
import { ASIDE, SOON, type Records } from '../records/records.js'
import type { Watches } from './watches.js'

export interface Start extends RunName {
  readonly job: string
  readonly key: string | undefined
  readonly input: Encoded
  readonly options: LaunchOptions
  readonly wantsChunks: boolean
  readonly toggles: number
  readonly attempts: number
  readonly files?: FilesOrder | undefined
  readonly trace?: TraceContext | undefined
  /** Only a run that has an owner is listed. */
  readonly title?: string | undefined
  /** When it was first sent, if that try may have arrived. */
  readonly firstSentAt?: number | undefined
}

export interface Rules extends Pick<StoreSettings, 'limits' | 'abandonAfter'> {
  /** How long Redis may be out of reach before a run that is stored, and whose job is not, is left to its fate. */
  readonly giveUpAfter: number
  /** Hears once of each run that has failed, among all processes that have such a listener. */
  readonly failed?: (error: Encoded, run: RunName & { job: string }) => void
}

type ReadReply = [head: string, entries: string[], ...texts: (string | null | undefined)[]] | null

/** How a run's job is to be added, if it is. */
type HowToAdd = 'now' | 'delayed' | null

interface Head {
  last: number
  hasMore: boolean
  toggles: number
  isCancelled: boolean
  mustLog?: boolean
  wait?: Wait
}

const parse = <Value>(text: string | null | undefined) =>
  text ? (JSON.parse(text) as Value) : undefined

/** The caller's side of a queue's runs, with their values as text. The owner of a direct caller's runs is ''. */
export class Runs {
  readonly #records: Records
  readonly #watches: Watches
  readonly #rules: Rules
  /** How long an end waits for a caller that has lost its connection, and an id for a copy of its start. */
  readonly #keepUnread: number
  readonly #runLimits: RunOrder['limits']

  constructor(records: Records, watches: Watches, rules: Rules) {
    this.#records = records
    this.#watches = watches
    this.#rules = rules
    const { chunkLog, pause, answer, forceAfter } = rules.limits
    this.#runLimits = {
      chunkLog: finite(chunkLog),
      pause: finite(pause),
      answer: finite(answer),
      forceAfter: [finite(forceAfter[0]), finite(forceAfter[1])],
    }
    this.#keepUnread = Math.min(Math.max(2 * rules.abandonAfter, 60_000), rules.limits.keepEnded)
  }

  #step<Reply>(step: string, name: RunName, fields?: object, ...texts: string[]) {
    return this.#records.step<Reply>({ step, id: jobIdOf(name), ...fields }, SOON, ...texts)
  }

  /** What the script needs to know of a run for as long as it lasts. */
  #rulesOf(owner: string, key?: string, inputSize = 0, attempts = 1, toggles = 0) {
    const { limits, abandonAfter } = this.#rules
    return {
      owner: owner ? digestOf(owner) : undefined,
      memory: owner ? finite(limits.memory) : undefined,
      running: owner && limits.running < Infinity ? limits.running : undefined,
      abandonAfter: finite(abandonAfter),
      abandonedForceAfter: finite(limits.forceAfter[1]),
      keepEnded: finite(limits.keepEnded),
      keepUnread: finite(this.#keepUnread),
      key,
      inputSize,
      attempts,
      toggles,
    }
  }

  /**
   * The job is added only once Redis has said that it has the record. So a start that has failed never runs.
   * Gives whether this call has queued the run. If not, its record says what became of it.
   */
  async start(run: Start): Promise<boolean> {
    const { owner, job, key, input, wantsChunks, toggles, trace, firstSentAt = Infinity } = run
    const { priority = 0, timeout, forceAfter, affinity } = run.options
    if (affinity !== undefined) {
      throw invalid('affinity', 'left out on a queue, where any machine may take a run')
    }
    const attempts = finite(run.attempts)
    const options = {
      timeout: timeout && finite(timeout),
      forceAfter: forceAfter && finite(forceAfter),
    }
    const files = run.files && {
      ...run.files,
      limits: { files: finite(run.files.limits.files), runs: finite(run.files.limits.runs) },
    }
    const order: RunOrder = {
      job,
      key,
      input,
      options,
      wantsChunks,
      limits: this.#runLimits,
      files,
    }
    const data = {
      meanwhile: JOB_VERSION,
      run: run.id,
      owner: owner || undefined,
      key,
      trace,
      input: previewOf(input),
    }
    const spec: JobSpec = { name: job, data, priority: bullPriorityOf(priority), attempts }
    const texts = [spec, order, [run.id, job]].map((value) => JSON.stringify(value))
    const { title } = run
    if (title) texts.push(JSON.stringify({ id: run.id, title, job, key } satisfies Title))
    const id = jobIdOf(run)
    const address = key === undefined ? undefined : digestOf(owner, job, key)
    const rules = this.#rulesOf(owner, address, Buffer.byteLength(texts[1]!), attempts, toggles)
    const isTooLate = firstSentAt < Date.now() - Math.max(this.#keepUnread, ID_MS)
    const fields = {
      step: 'start',
      id,
      rules: owner ? { ...rules, priority: spec.priority } : rules,
      runs: finite(this.#rules.limits.runs),
      isTooLate,
      watches: this.#watches.has(id),
    }
    const how = await this.#records.step<HowToAdd>(fields, SOON, ...texts).catch((error) => {
      // Its record may still land, and would hold its key for a while.
      const terms = { patience: this.#rules.giveUpAfter, isAside: true }
      if (isUnreachable(error)) this.#records.step({ step: 'withdraw', id }, terms).catch(() => {})
      throw error
    })
    return !!how && this.#addJob(run, spec, how)
  }

  async #addJob(name: RunName, spec: JobSpec, how: HowToAdd) {
    const id = jobIdOf(name)
    const terms = { patience: this.#rules.giveUpAfter }
    try {
      await this.#records.addJob(id, { ...spec, isDelayed: how === 'delayed' }, terms)
      if (name.owner) this.#records.step({ step: 'place', id }, ASIDE).catch(() => {})
      return true
    } catch (error) {
      // Otherwise the job may be there. If it is not, the run's watchers learn that it is lost.
      const isRefused = codeOf(error) === 'REDIS_REFUSED'
      if (isRefused && (await this.#step('withdraw', name).catch(() => false))) throw error
      return false
    }
  }

  /** It finishes a start that another server began and did not live to finish. */
  async has(name: RunName): Promise<boolean> {
    const reply = await this.#step<[missingJob: string | null, HowToAdd] | null>('has', name)
    const spec = parse<JobSpec>(reply?.[0])
    if (spec) await this.#addJob(name, spec, reply![1])
    return !!reply
  }

  async find(owner: string, job: string, key: string): Promise<string | undefined> {
    const fields = { step: 'find', key: digestOf(owner, job, key) }
    return parse<[id: string]>(await this.#records.step(fields, SOON))?.[0]
  }

  /** @param wake Is given the run's last state, if that came with the message. */
  watch(name: RunName, wake: (last?: RunState) => void): () => void {
    const id = jobIdOf(name)
    return this.#watches.add(id, this.#rules.abandonAfter, (brief) => {
      if (!brief) return wake()
      const { isStarted, progress } = parse<Report>(brief.report) ?? {}
      this.#watches.noteRead(id, true)
      wake({ isStarted, progress, end: endOf(brief.ending) })
    })
  }

  async read(name: RunName, wanted: number, most?: number): Promise<StoredRun | undefined> {
    const id = jobIdOf(name)
    const { failed } = this.#rules
    const logs = !!failed && wanted !== Infinity
    const fields = {
      step: 'read',
      id,
      from: finite(wanted),
      most,
      watches: this.#watches.has(id),
      logs,
    }
    let reply: ReadReply
    try {
      reply = await this.#records.step<ReadReply>(fields, SOON)
    } catch (error) {
      if (codeOf(error) !== 'PROTOCOL_MISMATCH') throw error
      return {
        job: '',
        hasMore: false,
        from: wanted,
        end: { status: 'failed', error: encodeFailure(error as Error) },
      }
    }
    if (!reply) return
    const [head, entries, names, report, questions, ending] = reply
    const { last, hasMore, toggles, isCancelled, mustLog, wait } = JSON.parse(head) as Head
    const { isStarted, progress, restedAt } = parse<Report>(report) ?? {}
    const job = parse<[id: string, job: string]>(names)?.[1] ?? ''
    const all = entries.flatMap((entry) => JSON.parse(entry) as Encoded[])
    const from = Math.max(wanted, last - all.length)
    const state = {
      job,
      isStarted,
      progress,
      from,
      chunks: all.slice(from - last + all.length),
      hasMore,
    }
    this.#watches.noteRead(id, !!ending)
    if (hasMore) return state
    const end = ending ? endOf(ending) : undefined
    if (end?.status === 'failed' && mustLog) failed?.(end.error, { ...name, job })
    if (end) return { ...state, end }
    const isAtRest = restedAt === toggles
    const steering = { toggles, isCancelled, isAtRest }
    return { ...state, ...steering, waiting: waitingOf(wait), questions: parse(questions) ?? [] }
  }

  async cancel(name: RunName, forceAfter: number, isEarly: boolean): Promise<void> {
    const rules = isEarly ? this.#rulesOf(name.owner) : undefined
    await this.#step('cancel', name, { forceAfter: finite(forceAfter), rules })
  }

  async toggle(name: RunName, toggles: number): Promise<void> {
    await this.#step('toggle', name, { toggles })
  }

  async taken(name: RunName, count: number): Promise<void> {
    await this.#step('taken', name, { count })
  }

  async answer(name: RunName, number: number, answer: Encoded, isError: boolean): Promise<void> {
    await this.#step('answer', name, { number: `${number}` }, JSON.stringify([answer, isError]))
  }

  async forget(name: RunName, isUnread?: boolean): Promise<boolean> {
    return !!(await this.#step('forget', name, { isUnread }))
  }

  async active(owner: string): Promise<RunFacts[]> {
    const fields = { step: 'active', owner: digestOf(owner) }
    const stored = await this.#records.step<[times: string, spec: string][]>(fields, SOON)
    const runs = stored.map(([times, spec]) => {
      const { createdAt, startedAt } = JSON.parse(times) as RunFacts
      const { name, data } = JSON.parse(spec) as JobSpec
      return { id: data.run, job: name, key: data.key, createdAt, startedAt }
    })
    return runs.sort((a, b) => a.createdAt - b.createdAt)
  }
}
