import { createThread } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import type { jobs } from './primes.worker'

const thread = createThread<typeof jobs>(
  webWorkers(() => new Worker(new URL('./primes.worker.ts', import.meta.url), { type: 'module' })),
)

export const countPrimes = thread.job('countPrimes')
