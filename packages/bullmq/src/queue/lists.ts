import { digestOf, type End, type RunLists, type StoredSummary } from '@meanwhile/remote/internal'
import { endOf, jobIdOf, waitingOf } from '../records/format.js'
import type { Report, Title, Wait } from '../records/format.js'
import { PROMPTLY, SOON, type Records } from '../records/records.js'

interface Head {
  createdAt: number
  status?: End['status']
  toggles: number
  isCancelled: boolean
  wait: Wait
}

/** Its last part is a failure, or only the `downloads` of an end. */
type Summary = [Head, Title, Report, ending: Partial<End> | null]

function summaryOf([
  head,
  title,
  { isStarted, progress, restedAt },
  ending,
]: Summary): StoredSummary {
  const { createdAt, status, toggles, isCancelled, wait } = head
  const run = { ...title, startedAt: createdAt, isStarted, progress, toggles }
  if (!status)
    return { ...run, isCancelled, isAtRest: restedAt === toggles, waiting: waitingOf(wait) }
  const end = ending && endOf(JSON.stringify(ending))
  const error = end?.status === 'failed' ? end.error : undefined
  return { ...run, end: { status, error, downloads: end?.downloads } }
}

/** The lists of a queue's runs. A message wakes a list by the digest of its owner. */
export const listsOf = (records: Records, heartbeat: number): RunLists => ({
  async read(owner) {
    const fields = { step: 'list', owner: digestOf(owner), watchMs: 2 * heartbeat + PROMPTLY }
    return (JSON.parse(await records.step<string>(fields, SOON)) as Summary[]).map(summaryOf)
  },
  watch: (owner, wake) => records.listen(digestOf(owner), wake),
  async dismiss(name) {
    await records.step({ step: 'dismiss', owner: digestOf(name.owner), id: jobIdOf(name) }, SOON)
  },
})
