/* eslint-disable @typescript-eslint/require-await -- The seam is async, for stores that are elsewhere. */
import { MAX_LISTED } from '@meanwhile/core/internal'
import { later } from './later.js'
import { MAX_LISTED_ERROR } from './run-store.js'
import type { RunLists, RunName, StoredRun, StoredSummary } from './run-store.js'

type Facts = Pick<StoredSummary, 'id' | 'title' | 'job' | 'key' | 'startedAt'>

/** One owner's list. Both maps are by id, oldest first. */
class RunList {
  readonly active = new Map<string, () => StoredSummary>()
  readonly ended = new Map<string, { summary: StoredSummary; stopTimer: () => void }>()
  readonly wakers = new Set<() => void>()
}

function summaryOf(facts: Facts, run: StoredRun): StoredSummary {
  const { isStarted, progress, waiting, toggles = 0, isAtRest, isCancelled, end } = run
  const standing = { ...facts, isStarted, progress, waiting, toggles, isAtRest, isCancelled }
  if (!end) return standing
  const error = end.status === 'failed' && end.error.length <= MAX_LISTED_ERROR
  const { status, downloads } = end
  return { ...standing, end: { status, downloads, error: error ? end.error : undefined } }
}

/** The lists of a pool's runs. */
export class MemoryLists implements RunLists {
  readonly #keepEnded: number
  readonly #lists = new Map<string, RunList>()

  constructor(keepEnded: number) {
    this.#keepEnded = keepEnded
  }

  #listOf(owner: string) {
    const list = this.#lists.get(owner) ?? new RunList()
    this.#lists.set(owner, list)
    return list
  }

  #changed(owner: string, { active, ended, wakers }: RunList) {
    for (const wake of wakers) wake()
    if (!active.size && !ended.size && !wakers.size) this.#lists.delete(owner)
  }

  add(owner: string, facts: Facts, read: () => StoredRun): void {
    const list = this.#listOf(owner)
    list.active.set(facts.id, () => summaryOf(facts, read()))
    this.#changed(owner, list)
  }

  /** Keeps how the run has ended, and nothing else of it. */
  end({ owner, id }: RunName): void {
    const list = this.#lists.get(owner)
    const summary = list?.active.get(id)?.()
    if (!list || !summary) return
    list.active.delete(id)
    const stopTimer = later(this.#keepEnded, () => void this.dismiss({ owner, id }))
    list.ended.set(id, { summary, stopTimer })
    const [oldest] = list.ended.keys()
    if (list.ended.size > MAX_LISTED) void this.dismiss({ owner, id: oldest! })
    this.#changed(owner, list)
  }

  /** For a run whose files are about to go. */
  dropDownloads({ owner, id }: RunName): void {
    const list = this.#lists.get(owner)
    const kept = list?.ended.get(id)
    if (!kept?.summary.end!.downloads) return
    kept.summary = { ...kept.summary, end: { status: kept.summary.end.status } }
    this.#changed(owner, list!)
  }

  async read(owner: string) {
    const list = this.#lists.get(owner)
    const summaries = [...(list?.ended.values() ?? [])].map(({ summary }) => summary)
    let room = MAX_LISTED
    for (const summarize of list?.active.values() ?? []) {
      if (!room--) break
      summaries.push(summarize())
    }
    return summaries
  }

  watch(owner: string, wake: () => void) {
    const list = this.#listOf(owner)
    list.wakers.add(wake)
    return () => {
      if (list.wakers.delete(wake)) this.#changed(owner, list)
    }
  }

  async dismiss({ owner, id }: RunName) {
    const list = this.#lists.get(owner)
    list?.ended.get(id)?.stopTimer()
    if (list?.active.delete(id) || list?.ended.delete(id)) this.#changed(owner, list)
  }
}
