import type { MeanwhileError } from '@meanwhile/core'
import { Attempt, invalid } from '@meanwhile/core/internal'
import type { FileNote, FileReply, RunInfo, Stored } from '@meanwhile/core/internal'
import type { AttemptFiles } from '../files/attempt-files.js'

type SaveArguments =
  ConstructorParameters<typeof Attempt> extends [unknown, ...infer Rest] ? Rest : never

interface Extras {
  /** Undefined without the option `files`. */
  readonly files: AttemptFiles | undefined
  readonly seal: string | undefined
}

const noStore = () =>
  invalid(
    'files',
    'given to serveJobs, and to any bullWorker, for a job that gives a download. A run of queue.job cannot have one',
  )

/** An attempt on a server or a queue's worker. It also tells its thread of the trace, and serves its files. */
export class ServedAttempt extends Attempt {
  readonly files: AttemptFiles | undefined

  constructor(info: RunInfo, { files, seal }: Extras, ...saves: SaveArguments) {
    super(info, ...saves)
    this.files = files
    this.brief.files = seal ? { seal } : {}
    if (info.trace) this.brief.trace = info.trace
  }

  override hear(note: unknown, reply: Stored): void {
    const { file, number } = note as FileNote
    if (!file) return super.hear(note, reply)
    const answer = reply as unknown as (reply: FileReply) => void
    const serving = this.files?.serve(file) ?? Promise.reject(noStore())
    serving.then(
      (value) => answer({ number, value }),
      ({ code, message, reason }: MeanwhileError) =>
        answer({ number, error: [code, message, { reason }] }),
    )
  }
}
