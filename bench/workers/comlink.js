import { expose, transfer } from 'comlink/dist/esm/comlink.mjs'
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs'
import { parentPort } from 'node:worker_threads'
import { add, touch } from '../work.js'

expose({ add, touch: (buffer) => transfer(touch(buffer), [buffer]) }, nodeEndpoint(parentPort))
