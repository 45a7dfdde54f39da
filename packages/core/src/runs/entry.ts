import type { Outcome } from '../seams/job.js'
import type { RunSummary, SummaryEnd } from '../seams/list.js'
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

/** A result may hold users' data of the same shape, so only a blob URL is ever offered. */
const isDownload = (value: unknown): value is Download => {
  const url = (value as Download | undefined)?.url
  return typeof url === 'string' && url.startsWith('blob:')
}

/** What a list keeps of an outcome on this page. To walk all of a result could stall the page. */
export function endOf(outcome: Outcome<unknown>): End {
  const { result, ...end } = outcome as End & { result?: object }
  const parts = Array.isArray(result)
    ? result
    : result && isPlain(result)
      ? Object.values(result)
      : []
  return { ...end, downloads: [result, ...(parts.slice(0, 100) as unknown[])].filter(isDownload) }
}
