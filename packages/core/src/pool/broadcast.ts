import { NO_PROGRESS, type Outcome, type RunHandle } from '../seams/job.js'
import type { Observer } from '../thread/run.js'
import { soon } from '../time/timers.js'
import { SKIPPED } from './lines.js'

/** Makes one run of several, each on its own thread. One that fails does not stop the others. */
export function broadcast(launches: ((part: Observer) => RunHandle)[], whole: Observer): RunHandle {
  const outcomes: Outcome<unknown>[] = []
  const percents = launches.map(() => 0)
  const moving = new Set<number>()
  let left = launches.length
  let isStarted = false
  let isPaused = false
  let { text } = NO_PROGRESS

  function review() {
    if (left) return void (isPaused && !moving.size && whole.paused?.())
    const ran = outcomes.filter((outcome) => outcome !== SKIPPED)
    const status = ran.some(({ status }) => status === 'cancelled') ? 'cancelled' : 'completed'
    const result = ran.map((outcome) => 'result' in outcome && outcome.result)
    whole.end(ran.find(({ status }) => status === 'failed') ?? { status, result })
  }

  const partAt = (at: number): Observer => ({
    started() {
      moving.add(at)
      if (!isStarted) whole.started?.()
      isStarted = true
    },
    progress(progress) {
      percents[at] = progress.percent
      text = progress.text || text
      const total = launches.length
      const percent = percents.reduce((a, b) => a + b) / total
      whole.progress?.({ percent, done: total - left, total, text })
    },
    paused: () => (moving.delete(at), review()),
    ...(whole.chunk && { chunk: whole.chunk.bind(whole) }),
    ...(whole.ask && { ask: whole.ask.bind(whole) }),
    end(outcome) {
      outcomes[at] = outcome
      percents[at] = 100
      moving.delete(at)
      left--
      review()
    },
  })

  const handles = launches.map((launch, at) => launch(partAt(at)))
  if (!left) soon(review)
  return {
    cancel: (forceAfter) => handles.forEach((handle) => handle.cancel(forceAfter)),
    pause() {
      isPaused = true
      for (const handle of handles) handle.pause()
    },
    resume() {
      isPaused = false
      handles.forEach((handle, at) => (outcomes[at] || moving.add(at), handle.resume()))
    },
  }
}
