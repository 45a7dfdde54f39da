import { expose } from '@meanwhile/core/worker'
import { SqrtWorker } from './sqrt-worker.js'

// The same file runs in a browser and in Node.
export const jobs = expose({ SqrtWorker })
