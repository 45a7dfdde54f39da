import { Controller } from '../controller/controller.js'
import { Fifo } from '../controller/fifo.js'
import type { FinalState } from '../controller/state.js'
import type { RunObserver } from '../seams/job.js'
import { restoreMarks, takeMarks } from '../values/transfer.js'
import { resultOf, type AnyJob, type AnyOptions } from './run.js'

/** `job.stream`. A Controller steers the run, but the chunks wait here until they are read. */
export function stream(job: AnyJob, input: unknown, options?: AnyOptions) {
  const marks = takeMarks(input)
  const controller = new Controller()
  const unread = new Fifo<unknown>()
  /** Settles the promises that hold the producer back. */
  const holds = new Fifo<() => void>()
  let passOnEnd: (() => void) | undefined
  let wake = () => {}
  let isLeft = false

  /** The producer and the end both wait for the reader, but not after a cancel. */
  function review() {
    while (!controller.running && holds.size) holds.shift()!()
    if (!controller.running || !unread.size) passOnEnd?.()
    wake()
  }

  const withChunks = (observer: RunObserver<unknown, unknown, unknown>): typeof observer => ({
    ignoresResult: true,
    started: () => observer.started?.(),
    progress: (progress) => observer.progress?.(progress),
    paused: () => observer.paused?.(),
    ask: (question) => observer.ask!(question),
    chunk: (value) =>
      new Promise<void>((taken) => {
        if (!isLeft) unread.push(value)
        holds.push(taken)
        review()
      }),
    end(outcome) {
      passOnEnd = () => observer.end(outcome)
      review()
    },
  })
  const source: AnyJob = {
    launch: (_, observer, launchOptions) => job.launch(input, withChunks(observer), launchOptions),
  }

  async function* read() {
    let final: FinalState | undefined
    restoreMarks(marks)
    const ending = controller.start(source, input, { ...options }).then((state) => {
      final = state
      wake()
    })
    controller.subscribe(review)
    try {
      while (!isLeft) {
        if (unread.size) {
          holds.shift()?.()
          yield unread.shift()
          review()
        } else if (final) return void resultOf(final, options?.signal)
        else await new Promise<void>((resolve) => (wake = resolve))
      }
    } finally {
      controller.cancel()
      await ending
    }
  }

  // A generator lets `return` and `throw` wait behind a pending read, which only the job could end.
  const chunks = read()
  for (const method of ['return', 'throw'] as const) {
    const leave = chunks[method].bind(chunks)
    chunks[method] = (value: unknown) => {
      isLeft = true
      wake()
      return leave(value as undefined)
    }
  }
  return chunks
}
