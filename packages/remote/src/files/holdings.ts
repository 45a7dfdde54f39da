import { later } from '../store/later.js'
import type { QueueScope, RunName, Stage } from '../store/run-store.js'
import { filesTooLarge, overLimit } from '../wire/failures.js'
import { byRun, bytesIn, entriesOf, nameOf, ownerPrefix, READER, runDigestOf } from './entries.js'
import { runPrefix, runPrefixOf, UPLOAD, type Entry } from './entries.js'
import type { FileStore } from './file-store.js'

/** What the pool or the queue whose files these are has to say. */
export interface Scope extends Pick<QueueScope, 'name' | 'stageOf'> {
  readonly forgetIdle?: QueueScope['forgetIdle']
  /** How long an upload that has no run yet, or the reader of a download, may stand still. */
  readonly uploadMs: number
  /** Hears of trouble that no run or request fails for. */
  failed(error: Error): void
}

export interface OwnerLimits {
  readonly files: number
  readonly runs: number
}

/**
 * To count an owner's files at each new one would take quadratic time. So one who has more than `from`
 * may add a `share` of the room that is left uncounted, for `ms`.
 */
const UNCOUNTED = { from: 100, share: 0.01, ms: 1000 }

const uploadsIn = (entries: Entry[]) => entries.filter(({ file }) => file === UPLOAD).length

function refusalOf(entries: Entry[], file: string, limits: OwnerLimits) {
  if (bytesIn(entries) > limits.files) {
    const what = `One owner's files may hold only ${limits.files} bytes.`
    return overLimit(what, 'files', 'storageFull')
  }
  if (file === UPLOAD && uploadsIn(entries) > limits.runs) {
    return overLimit(`${limits.runs} runs have uploads already.`, 'runs')
  }
}

/** The files of one pool or queue: how much each owner holds, and what may go. */
export class Holdings {
  /** By owner, what may still be added before the next count. */
  readonly #uncounted = new Map<string, { bytes: number; uploads: number }>()

  constructor(
    readonly store: FileStore,
    readonly scope: Scope,
  ) {}

  nameOf(run: RunName, file: string, size?: number): string {
    return nameOf(this.scope.name, run, file, size)
  }

  async ofRun(run: RunName): Promise<Entry[]> {
    return entriesOf(await this.store.list(runPrefix(this.scope.name, run)))
  }

  async #ofOwner(owner: string) {
    return entriesOf(await this.store.list(ownerPrefix(this.scope.name, owner)))
  }

  /** Comes ahead of a run's first file. A sweep removes only the files of runs that were claimed. */
  async claim(run: RunName): Promise<void> {
    await this.scope.stageOf(runDigestOf(run), true)
  }

  /**
   * Counts a file of this size against its owner, or throws. It writes before it counts, so two
   * processes can never both take the last room.
   */
  async reserve(run: RunName, file: string, size: number, limits: OwnerLimits): Promise<void> {
    if (size > limits.files) throw filesTooLarge(size, limits.files, 'files')
    const name = this.nameOf(run, file, size)
    await this.store.create(name)
    if (this.#addUncounted(run.owner, file, size)) return
    const entries = await this.#ofOwner(run.owner)
    if (!refusalOf(entries, file, limits)) return this.#allowUncounted(run.owner, entries, limits)

    const foreign = new Set<string>()
    for (const { run: digest, entries: ofRun, stage } of await this.stagesOf(entries)) {
      if (stage === 'foreign' && digest !== runDigestOf(run)) foreign.add(digest)
      // What stays is counted.
      await this.tidy(ofRun, stage, true).catch((error: Error) => this.scope.failed(error))
    }
    const own = (await this.#ofOwner(run.owner)).filter((entry) => !foreign.has(entry.run))
    const refusal = refusalOf(own, file, limits)
    if (!refusal) return
    await this.store.remove(name)
    throw refusal
  }

  #addUncounted(owner: string, file: string, size: number) {
    const room = this.#uncounted.get(owner)
    if (!room) return false
    room.bytes -= size
    room.uploads -= Number(file === UPLOAD)
    return room.bytes >= 0 && room.uploads >= 0
  }

  #allowUncounted(owner: string, entries: Entry[], limits: OwnerLimits) {
    if (entries.length <= UNCOUNTED.from) return
    if (!this.#uncounted.has(owner)) later(UNCOUNTED.ms, () => this.#uncounted.delete(owner))
    this.#uncounted.set(owner, {
      bytes: (limits.files - bytesIn(entries)) * UNCOUNTED.share,
      uploads: (limits.runs - uploadsIn(entries)) * UNCOUNTED.share,
    })
  }

  /** Removes at once all that a run does not need, an upload that has no run included. */
  async release(run: RunName): Promise<void> {
    for (const { entries, stage } of await this.stagesOf(await this.ofRun(run))) {
      await this.tidy(entries, stage, true, 0)
    }
  }

  /** Gives each run that has some of these files, with those and its stage. */
  stagesOf(all: Entry[], isOwn?: (runDigest: string) => boolean) {
    const withStage = async (entries: Entry[]) => {
      const { run } = entries[0]!
      return { run, entries, stage: await this.scope.stageOf(run, isOwn?.(run)) }
    }
    return Promise.all(byRun(all).map(withStage))
  }

  /**
   * Removes those of one run's files that it no longer needs.
   *
   * @param needsRoom Then the downloads of a run that was replaced or reset go too.
   */
  async tidy(entries: Entry[], stage: Stage, needsRoom = false, uploadMs = this.scope.uploadMs) {
    if (stage === 'foreign' || stage === 'active') return
    for (const upload of entries.filter(({ file }) => file === UPLOAD)) {
      const mayGo = stage !== 'unknown' || (await this.isIdle(upload.name, uploadMs))
      if (mayGo) await this.store.remove(upload.name)
    }
    const downloadsMayGo = stage !== 'ended' && (stage !== 'unlisted' || needsRoom)
    if (downloadsMayGo) await this.removeUnlessRead(entries.filter(({ file }) => file !== UPLOAD))
  }

  /** Takes files of one run. A reader may have come since they were listed, so it looks again. */
  async removeUnlessRead(entries: Entry[]): Promise<void> {
    if (!entries.length) return
    for (const { name, file } of entriesOf(await this.store.list(runPrefixOf(entries[0]!)))) {
      if (file.startsWith(READER) && !(await this.isIdle(name, this.scope.uploadMs))) return
    }
    for (const { name } of entries) await this.store.remove(name)
  }

  /** Whether a file has not changed for so long, or is not there. */
  async isIdle(name: string, ms: number): Promise<boolean> {
    return !ms || Date.now() - ((await this.store.stat(name))?.changedAt ?? -Infinity) >= ms
  }
}
