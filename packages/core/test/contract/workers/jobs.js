import { expose } from '@meanwhile/core/worker'
import { jobs } from '../jobs.js'

if (globalThis.process) {
  globalThis.parentPort = process.getBuiltinModule('node:worker_threads').parentPort
}

expose(jobs)
