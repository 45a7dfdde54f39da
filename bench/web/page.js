import * as core from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import * as comlink from 'comlink'
import workerpool from 'workerpool'
import { answer } from '../../packages/core/test/browser/answer.js'
import { barePool, comlinkPool, meanwhilePool, workerpoolPool } from '../adapters.js'
import * as large from '../large.js'
import * as measures from '../measures.js'

const open = (name) => new Worker(`/${name}.js`, { type: 'module' })

const CONTENDERS = {
  Meanwhile: (threads) =>
    meanwhilePool(
      core,
      webWorkers(() => open('meanwhile')),
      threads,
    ),
  postMessage: (threads) =>
    barePool(threads, (onReply) =>
      Object.assign(open('bare'), { onmessage: ({ data }) => onReply(data) }),
    ),
  Comlink: (threads) =>
    comlinkPool(
      comlink,
      measures.range(threads).map(() => open('comlink')),
    ),
  workerpool: (threads) =>
    workerpoolPool(workerpool, '/workerpool.js', threads, { workerOpts: { type: 'module' } }),
}

const pools = {}

answer(async ({ measure, contender, threads, scale }) => {
  if (!pools[threads]) {
    pools[threads] = CONTENDERS[contender](threads)
    // A browser is still busy with its own start for a while.
    await new Promise((resolve) => setTimeout(resolve, 1000 * Math.min(scale, 1)))
    await measures.warmUp(pools[threads])
  }
  const [name, argument] = measure.split(':')
  return (large[name] ?? measures[name])(pools[threads], scale, argument)
})
