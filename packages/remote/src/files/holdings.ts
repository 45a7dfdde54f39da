import type { RunName, Stage } from '../store/run-store.js'
import { filesTooLarge, overLimit } from '../wire/failures.js'
import { bytesIn, entriesOf, nameOf, ownerPrefix, runPrefix, UPLOAD } from './entries.js'
import type { Entry } from './entries.js'
import type { FileStore } from './file-store.js'

/** What the pool or the queue whose files these are has to say. */
export interface Scope {
  /** Is the same in all processes that know the same runs. */
  readonly name: string
  stageOf(runDigest: string): Promise<Stage>
  /** How long an upload that has no run yet may stand still. */
  readonly uploadMs: number
  /** Hears of trouble that no run or request fails for. */
  failed(error: Error): void
}

export interface OwnerLimits {
  readonly files: number
  readonly runs: number
}

/** The files of one pool or queue: how much each owner holds, and what may go. */
export class Holdings {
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

  /**
   * Counts a file of this size against its owner, or throws. It writes before it counts, so two
   * processes can never both take the last room.
   */
  async reserve(run: RunName, file: string, size: number, limits: OwnerLimits): Promise<void> {
    if (size > limits.files) throw filesTooLarge(size, limits.files, 'files')
    const refusalOf = (entries: Entry[]) => {
      if (bytesIn(entries) > limits.files) {
        return overLimit(
          `One owner's files may hold only ${limits.files} bytes.`,
          'files',
          'storageFull',
        )
      }
      const uploads = file === UPLOAD ? entries.filter((entry) => entry.file === UPLOAD).length : 0
      if (uploads > limits.runs)
        return overLimit(`${limits.runs} runs have uploads already.`, 'runs')
    }
    const name = this.nameOf(run, file, size)
    await this.store.create(name)
    const entries = await this.#ofOwner(run.owner)
    if (!refusalOf(entries)) return
    await this.tidy(entries, true)
    const refusal = refusalOf(await this.#ofOwner(run.owner))
    if (!refusal) return
    await this.store.remove(name)
    throw refusal
  }

  /** Removes at once all that a run does not need, an upload that has no run included. */
  async release(run: RunName): Promise<void> {
    await this.tidy(await this.ofRun(run), true, 0)
  }

  /**
   * Removes those that their runs no longer need.
   *
   * @param needsRoom Then the downloads of a run that was replaced or reset go too.
   */
  async tidy(entries: Entry[], needsRoom = false, uploadMs = this.scope.uploadMs): Promise<void> {
    const stages = await Promise.all(entries.map(({ run }) => this.scope.stageOf(run)))
    for (const [at, entry] of entries.entries()) {
      const stage = stages[at]!
      const mayGo =
        entry.file === UPLOAD
          ? stage !== 'active' && (stage !== 'unknown' || (await this.#isIdle(entry, uploadMs)))
          : stage === 'unknown' || stage === 'gone' || (stage === 'unlisted' && needsRoom)
      if (mayGo) await this.store.remove(entry.name)
    }
  }

  async #isIdle({ name }: Entry, ms: number) {
    return !ms || Date.now() - ((await this.store.stat(name))?.changedAt ?? 0) > ms
  }
}
