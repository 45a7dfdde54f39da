import { createPool } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import * as comlink from 'comlink'
import { answer } from '../../packages/core/test/browser/answer.js'
import { comlinkPool } from '../adapters.js'
import { range, sleep } from '../measures.js'
import { inputOf, passes } from './passes.js'

const workers = []
function open(name) {
  workers.push(new Worker(`/${name}.js`, { type: 'module' }))
  return workers.at(-1)
}

const CONTENDERS = {
  Meanwhile(size) {
    const pool = createPool(
      webWorkers(() => open('meanwhile')),
      { size },
    )
    return { job: (name) => pool.job(name).run }
  },
  Comlink: (size) =>
    comlinkPool(
      comlink,
      range(size).map(() => open('comlink')),
    ),
}

const inputs = {}
async function load(name) {
  const files = await (await fetch(`/${name}.json`)).json()
  return files.map((file) => inputOf(name, Uint8Array.fromBase64(file)))
}

answer(async ({ name, digest, contender, threads }) => {
  inputs[name] ??= await load(name)
  // The browser is still busy with the last sample's workers for a while.
  await sleep(200)
  try {
    return await passes(() => CONTENDERS[contender](threads), name, inputs[name], digest)
  } finally {
    for (const worker of workers.splice(0)) worker.terminate()
  }
})
