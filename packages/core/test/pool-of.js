import { createPool } from '@meanwhile/core'
import { onTestFinished } from 'vitest'

export const workerFile = (name) => new URL(`./contract/workers/${name}.js`, import.meta.url)

/** A pool, of one thread by default, that lasts as long as the test. */
export function poolOf(transport, options) {
  const pool = createPool(transport, { size: 1, ...options })
  onTestFinished(() => pool.close({ force: true }))
  return pool
}
