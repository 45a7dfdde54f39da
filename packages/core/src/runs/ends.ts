import { MeanwhileError } from '../errors/errors.js'
import type { Outcome } from '../seams/job.js'
import type { SummaryEnd } from '../seams/list.js'
import { isObject } from '../values/kinds.js'
import type { Download } from '../worker/download.js'

/** A result may hold users' data of the same shape, so only a blob URL is ever offered. */
const isDownload = (value: unknown): value is Download =>
  isObject(value) && typeof value.url === 'string' && value.url.startsWith('blob:')

/** The result itself, or its first few fields or items. To walk all of it could stall the page. */
function downloadsIn(result: unknown) {
  const isPlain = isObject(result) && result.constructor === Object
  const parts = Array.isArray(result) ? result : isPlain ? Object.values(result) : []
  return [result, ...(parts.slice(0, 100) as unknown[])].filter(isDownload)
}

/** What a list keeps of an outcome on this page. */
export function endOf(outcome: Outcome<unknown>): SummaryEnd {
  const { status } = outcome
  if (status !== 'failed') return { status, downloads: downloadsIn(outcome.result) }
  const { error } = outcome
  const code = error instanceof MeanwhileError ? error.code : undefined
  return { status, error: { name: error.name, message: error.message, code } }
}
