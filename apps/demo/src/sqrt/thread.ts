import { createThread } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import type { jobs } from './sqrt.worker.js'

export const thread = createThread<typeof jobs>(
  webWorkers(() => new Worker(new URL('./sqrt.worker.ts', import.meta.url), { type: 'module' })),
)

export const sqrtJob = thread.job('SqrtWorker')
