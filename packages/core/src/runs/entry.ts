import type { Outcome } from '../seams/job.js'
import type { RunSummary, SummaryEnd } from '../seams/list.js'
import { ownTimer } from '../time/timers.js'
import { blobLinks } from '../values/blob-link.js'
import { isPlain } from '../values/containers.js'
import type { Download } from '../worker/download.js'

export type Command = 'cancel' | 'pause' | 'resume' | 'dismiss'

export type End = SummaryEnd<Error & { code?: string }>

/** One run, as the place that keeps it offers it to a list. A change makes a new entry. */
export interface Entry extends RunSummary<End['error']> {
  /** An ended run of this page's has none, since that would hold its input. */
  readonly steer?: ((command: Command) => void) | undefined
}

/** Whether a pause or a resume changes anything. */
export const isToggle = ({ toggles }: { toggles: number }, command: Command) =>
  command === (toggles % 2 ? 'resume' : 'pause')

/** A click on a link may come just ahead of the dismissal of its row. */
const RELEASE_MS = 1000

/** Gives the list's own copy, if this is a download. Users' data of the same shape is never offered. */
function downloadIn(part: unknown): Download | [] {
  const link = blobLinks.get(part as object)
  if (!link) return []
  const { name, type, size } = part as Download
  const copy = {
    name,
    type,
    size,
    get url() {
      return link.borrow()
    },
  }
  blobLinks.set(copy, link)
  return copy
}

/** For a run that leaves the list: revokes the URLs that only the list has read. */
export function releaseDownloads(end: Pick<End, 'downloads'> | undefined): void {
  for (const download of end?.downloads ?? []) {
    ownTimer(RELEASE_MS, () => blobLinks.get(download)!.release(), false)
  }
}

/** What a list keeps of an outcome on this page. To walk all of a result could stall the page. */
export function endOf(outcome: Outcome<unknown>): End {
  const { result, ...end } = outcome as End & { result?: object }
  const parts = Array.isArray(result)
    ? result
    : result && isPlain(result) && !blobLinks.has(result)
      ? Object.values(result)
      : []
  return { ...end, downloads: [result, ...(parts.slice(0, 100) as unknown[])].flatMap(downloadIn) }
}
