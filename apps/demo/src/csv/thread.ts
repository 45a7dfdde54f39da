import { createThread } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import type { jobs } from './csv.worker.js'

export const thread = createThread<typeof jobs>(
  webWorkers(() => new Worker(new URL('./csv.worker.ts', import.meta.url), { type: 'module' })),
)
