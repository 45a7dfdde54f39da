import { MeanwhileError } from '../errors/errors.js'
import type { FileNote, FileReply, FileRequest } from '../protocol/files.js'
import type { WorkerRun } from './worker-run.js'

const runIsOver = () =>
  new MeanwhileError('STORAGE_FAILED', 'A file from the store can be read only during its run.')

/** Asks a run's keeper, which has the store. Unlike a question, a request is still served after a cancel. */
export class FileRequests {
  readonly #run: WorkerRun
  readonly #open = new Map<number, (reply: FileReply) => void>()
  #count = 0

  constructor(run: WorkerRun) {
    this.#run = run
  }

  async send<Value>(file: FileRequest): Promise<Value> {
    const { sender, id, isEnded } = this.#run
    if (isEnded) throw runIsOver()
    const note: FileNote = { number: ++this.#count, file }
    sender.send(['mw:file', id, note], 'download')
    const reply = await new Promise<FileReply>((resolve) => this.#open.set(note.number, resolve))
    if (reply.error) throw new MeanwhileError(...reply.error)
    return reply.value as Value
  }

  hear(reply: FileReply): void {
    this.#open.get(reply.number)?.(reply)
    this.#open.delete(reply.number)
  }
}

export const fileRequestsOf = (run: WorkerRun) =>
  (run.files ??= new FileRequests(run)) as FileRequests
