// A list of runs, for as long as a test lasts.
import { onTestFinished } from 'vitest'
import { until } from '../packages/core/test/contract/harness.js'

/** @param watch Takes the listener, and gives the unsubscriber. */
export function listFrom(watch) {
  const list = {
    runs: undefined,
    /** Every list that the listener was given. */
    history: [],
    titles: () => list.runs.map(({ title }) => title),
    get: (title) => list.runs.find((run) => run.title === title),
    /** Waits until the run is listed with a status, or with a state that passes a test. */
    async reaches(title, wanted = () => true) {
      const isThere = (state) =>
        typeof wanted === 'string' ? state.status === wanted : wanted(state)
      await until(() => list.get(title) && isThere(list.get(title).state))
      return list.get(title)
    },
    loses: (title) => until(() => !list.get(title)),
  }
  list.stop = watch((runs) => list.history.push((list.runs = runs)))
  onTestFinished(list.stop)
  return list
}
