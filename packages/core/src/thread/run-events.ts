import { noAnswer } from '../errors/errors.js'
import { guarded, toError } from '../errors/thrown.js'
import { CANCEL, CHUNK_WINDOW, isPause } from '../protocol/messages.js'
import type { Answer, Down, Question, RunEvent } from '../protocol/messages.js'
import { NO_PROGRESS, type Progress } from '../seams/job.js'
import { sendError } from '../values/error-codec.js'
import { isThenable, type Fields } from '../values/kinds.js'
import { takeMarks } from '../values/transfer.js'
import type { Connection } from './connection.js'
import type { Run } from './run.js'
import { grant } from './steering.js'

/** Passes on what one run says before its end: its status, its pauses, its chunks and its questions. */
export class RunEvents {
  isAtRest = false
  /** Something that it sent could not be read. No chunk may follow such a gap, nor a save that would cover it. */
  hasGap = false
  status = NO_PROGRESS
  /** How many of its questions have been answered. */
  answers = 0
  readonly #run: Run
  readonly #connection: Connection
  #pauseToken: { id: string; isPaused: boolean } | undefined
  /** Of its chunks, how many the consumer has not taken, and how many it has without the thread knowing. */
  #untaken = 0
  #taken = 0

  constructor(run: Run, connection: Connection) {
    this.#run = run
    this.#connection = connection
  }

  receive(message: RunEvent): void {
    const run = this.#run
    const [tag, , value] = message
    switch (tag) {
      case 'mw:chunk':
        return this.#chunk(value)
      case 'mw:started':
        return void run.tell('started')
      case 'mw:status':
        return this.report(value)
      case 'mw:question':
        return void this.#answer(value)
      case 'mw:save':
        return this.#tellKeeper(value, 'mw:stored')
      case 'mw:file':
        return this.#tellKeeper(value, 'mw:file')
      case 'mw:results':
        return void (this.hasGap || run.tell('results', value))
      case 'mw:paused':
        // The run may have been resumed since the pause that this answers.
        this.isAtRest = value === run.command
        if (this.isAtRest) run.tell('paused')
        return
      case 'mw:pause-token':
        this.revokePauseToken()
        this.#pauseToken = value
        // The job sleeps until this token is revoked, whichever pause it has heard of.
        if (value.isPaused && isPause(run.command) && !this.isAtRest) {
          this.isAtRest = true
          run.tell('paused')
        }
        return this.#passOnCommand()
      case 'mw:fields':
        return guarded(() => {
          Object.assign(run.input as Fields, value)
          for (const key of message[3]) delete (run.input as Fields)[key]
        })
    }
  }

  commanded(): void {
    this.isAtRest = false
    this.#passOnCommand()
  }

  /** Pauses, resumes or wakes a busy job where memory is not shared. */
  #passOnCommand() {
    const { command } = this.#run
    const isOutdated = command === CANCEL || isPause(command) !== this.#pauseToken?.isPaused
    if (isOutdated) this.revokePauseToken()
  }

  revokePauseToken(): void {
    if (this.#pauseToken) this.#connection.revokePauseToken(this.#pauseToken.id)
    this.#pauseToken = undefined
  }

  report(status: Progress): void {
    const last = this.status
    const keys = Object.keys(last.cannotPause ? last : status) as (keyof Progress)[]
    if (keys.every((key) => status[key] === last[key])) return
    this.status = status
    this.#run.tell('progress', status)
  }

  #chunk(value: unknown): void {
    if (this.hasGap) return
    this.#untaken++
    const taking = this.#run.tell('chunk', value)
    // After a cancel, a stuck consumer must not keep the job from its end.
    if (isThenable(taking) && this.#run.command !== CANCEL) taking.then(this.#took, this.#took)
    else this.#took()
  }

  /** Tells the thread each time the consumer has taken half of what there was, and half a window. */
  readonly #took = () => {
    const { id, command, thread } = this.#run
    this.#untaken--
    this.#taken++
    const taken = this.#taken
    const left = command === CANCEL ? 0 : this.#untaken
    if (taken < Math.max(CHUNK_WINDOW / 2, left) || !thread) return
    this.#taken = 0
    const { memory } = this.#connection
    if (memory && !grant(memory, id, taken)) return
    this.#connection.send(['mw:taken', id, memory ? 0 : taken])
  }

  #tellKeeper(note: unknown, replyTag: 'mw:stored' | 'mw:file'): void {
    const run = this.#run
    if (this.hasGap) return
    run.options.keeper!.hear(note, (reply) => {
      if (run.thread) this.#connection.sendValue([replyTag, run.id, reply] as Down, '')
    })
  }

  async #answer({ number, question }: Question) {
    const run = this.#run
    const { observer } = run
    const send = (answer: Answer) => {
      const marks = takeMarks(answer)
      if (!run.thread) return
      this.#connection.sendValue(['mw:answer', run.id, answer], 'ask', marks)
      this.answers++
    }
    // The cancel is about to reject the question, and nobody should be asked in vain.
    if (run.command === CANCEL) return
    try {
      if (!observer.ask) throw noAnswer()
      send({ number, answer: await run.inContext(() => observer.ask!(question)) })
    } catch (thrown) {
      sendError(toError(thrown), (error) => send({ number, error }))
    }
  }
}
