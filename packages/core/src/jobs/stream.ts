import { Controller } from '../controller/controller.js'
import { HeldChunks } from '../controller/held-chunks.js'
import type { FinalState } from '../controller/state.js'
import { invalid } from '../errors/checks.js'
import type { RunObserver } from '../seams/job.js'
import { restoreMarks, takeMarks } from '../values/transfer.js'
import { resultOf, type AnyJob, type AnyOptions } from './run.js'

/** `job.stream`. A Controller steers the run, but the chunks wait here until they are read. */
export function stream(job: AnyJob, input: unknown, options?: AnyOptions) {
  const marks = takeMarks(input)
  const controller = new Controller()
  const unread = new HeldChunks()
  let passOnEnd: (() => void) | undefined
  let wake = () => {}
  let isLeft = false

  /** The producer and the end both wait for the reader, but not after a cancel. */
  function review() {
    if (!controller.running) unread.release()
    if (!controller.running || !unread.size) passOnEnd?.()
    wake()
  }

  const withChunks = (observer: RunObserver<unknown, unknown, unknown>): typeof observer => ({
    ignoresResult: true,
    started: () => observer.started?.(),
    progress: (progress) => observer.progress?.(progress),
    waiting: (waiting) => observer.waiting?.(waiting),
    paused: () => observer.paused?.(),
    steered: (command) => observer.steered?.(command),
    ask: (question) => observer.ask!(question),
    chunk(value) {
      if (isLeft) return
      if (!unread.size) wake()
      return unread.push(value)
    },
    end(outcome) {
      passOnEnd = () => observer.end(outcome)
      review()
    },
  })
  const source: AnyJob = {
    ...job,
    launch: (_, observer, launchOptions) => job.launch(input, withChunks(observer), launchOptions),
  }

  async function* read() {
    let final: FinalState | undefined
    if (options?.onChunk) throw invalid('onChunk', 'left out: a stream gives the chunks itself')
    restoreMarks(marks)
    const ending = controller.start(source, input, { ...options }).then((state) => {
      final = state
      wake()
    })
    controller.subscribe(review)
    try {
      while (!isLeft) {
        if (unread.size) {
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

  const chunks = read()
  // A chunk that is there already skips the generator, which takes several times as long to hand it over.
  const next = chunks.next.bind(chunks)
  let openReads = 0
  const closeRead = () => void openReads--
  chunks.next = () => {
    if (unread.size > 1 && !openReads && !isLeft) {
      return Promise.resolve({ value: unread.shift(), done: false })
    }
    const reading = next()
    openReads++
    return reading.finally(closeRead)
  }

  // A generator lets `return` and `throw` wait behind a pending read, which only the job could end.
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
