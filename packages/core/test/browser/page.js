import { webWorkers } from '@meanwhile/core/web'
import { cases, runCase } from '../contract/index.js'
import { answer } from './answer.js'

const urlOf = (name) => (name === 'forbidden' ? URL.createObjectURL(new Blob([''])) : `/${name}.js`)
const transport = (name, seen = (worker) => worker) =>
  webWorkers(() => seen(new Worker(urlOf(name), { type: 'module' })))

answer(({ name, env }) =>
  runCase(
    cases.find((each) => each.name === name),
    { ...env, transport },
  ),
)
