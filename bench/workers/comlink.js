import { expose, transfer } from 'comlink/dist/esm/comlink.mjs'
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs'
import { parentPort } from 'node:worker_threads'
import { LIBRARY_JOBS } from '../libraries/jobs.js'
import { COMMON_JOBS, touch } from '../work.js'

expose(
  { ...COMMON_JOBS, ...LIBRARY_JOBS, touch: (buffer) => transfer(touch(buffer), [buffer]) },
  nodeEndpoint(parentPort),
)
