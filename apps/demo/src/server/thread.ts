import { createThread } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import type { jobs } from './chains.worker.js'

export const thread = createThread<typeof jobs>(
  webWorkers(() => new Worker(new URL('./chains.worker.ts', import.meta.url), { type: 'module' })),
)
