import { createPool } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import { products } from '../shared/products.js'
import type { jobs } from './search.worker.js'

export const pool = createPool<typeof jobs>(
  webWorkers(() => new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' })),
  { size: 1, minSize: 1, setup: () => products(20_000) },
)
