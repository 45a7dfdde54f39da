import type { Controller } from '../controller/controller.js'
import type { FinalState } from '../controller/state.js'
import { codeOf } from '../errors/errors.js'
import type { JobSource } from '../seams/job.js'
import { ownTimer, type Stop } from '../time/timers.js'

export type KeyedJob = JobSource<never, unknown, unknown, unknown, never>

/** How long after a refusal the server is asked again, at first and at most. */
const RETRY_MS = { first: 1000, most: 15_000 }

/** Keeps a component's Controller on the run of its job's `key`, if that has one. */
export function followKey(controller: Controller) {
  let address: string | undefined
  let stopRetry: Stop | undefined

  /** A refusal is no failure of a run: the user may just not have signed in yet. */
  function search(job: KeyedJob, delay = RETRY_MS.first) {
    stopRetry?.()
    if (controller.active) return
    controller.attach(job).catch(() => {
      const isWanted = () => address === job.lasting!.address && controller.state.status === 'idle'
      const again = () => isWanted() && search(job, Math.min(2 * delay, RETRY_MS.most))
      if (isWanted()) stopRetry = ownTimer(delay, again, false)
    })
  }

  function detach() {
    address = undefined
    stopRetry?.()
    controller.detach()
  }

  /** When the key changes, lets go of the old key's run, and looks for the new one's. */
  function follow(job: KeyedJob | undefined) {
    const next = job?.lasting?.address
    if (next === address) return
    if (address) detach()
    address = next
    if (next) search(job)
  }

  /** A restart that finds its key taken, as by another tab, looks for that run and replaces it. */
  function replace<Result>(job: KeyedJob, restart: () => Promise<FinalState<Result>>) {
    if (!address) return restart()
    return restart().then((final) => {
      if (codeOf(final.error) !== 'ALREADY_RUNNING' || controller.state !== final) return final
      search(job)
      return restart()
    })
  }

  return { follow, replace, detach }
}
