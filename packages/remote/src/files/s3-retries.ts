// The SDK gives up within a second, and never repeats a request that timed out or whose body was cut.
import { MeanwhileError } from '@meanwhile/core'
import { setTimeout as sleep } from 'node:timers/promises'
import { statusOf } from './file-store.js'

/** The SDK by itself waits for ever. This is less than a page waits for the reply to a piece. */
const TIMEOUT_MS = 12_000

/** S3 asks for a request to be repeated with these, whatever the status. */
const PASSING = /^(InternalError|RequestTimeout|ServiceUnavailable|SlowDown)$/

export function isPassing(error: unknown): boolean {
  if (error instanceof MeanwhileError) return false
  const { name, isRefusal } = error as Error & { isRefusal?: true }
  const status = statusOf(error) ?? 0
  if (PASSING.test(name) || [408, 429, 500, 502, 503, 504].includes(status)) return true
  // No whole answer came.
  return status < 300 && !isRefusal && name !== 'CredentialsProviderError'
}

/** Makes a request, and again for up to `ms` while its fault may pass. */
export async function retrying<Result>(
  ms: number,
  request: (options: { abortSignal: AbortSignal }) => Promise<Result>,
): Promise<Result> {
  for (const startedAt = performance.now(); ;) {
    try {
      return await request({ abortSignal: AbortSignal.timeout(TIMEOUT_MS) })
    } catch (error) {
      const failingMs = performance.now() - startedAt
      if (failingMs > ms || !isPassing(error)) throw error
      await sleep(Math.min(50 + failingMs / 2, 2000) * (0.5 + Math.random() / 2))
    }
  }
}
