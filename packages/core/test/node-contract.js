import { nodeProcesses, nodeThreads } from '@meanwhile/core/node'
import { inline } from '@meanwhile/core/testing'
import { describe, test } from 'vitest'
import { cases, runCase } from './contract/index.js'
import { jobs } from './contract/jobs.js'
import { makeStore } from './contract/stateful.js'
import { isForOneThread, threadAsPool } from './contract/one-thread.js'
import { workerFile } from './pool-of.js'

const environments = [
  { kind: 'threads', channel: 'shared-memory', transport: (name) => nodeThreads(workerFile(name)) },
  { kind: 'processes', channel: 'probe', transport: (name) => nodeProcesses(workerFile(name)) },
  {
    kind: 'inline',
    channel: 'probe',
    transport: (name) => inline(name === 'stateful' ? makeStore : jobs),
  },
]

/** Runs the contract suite over these kinds of transport. */
export function contractOver(...kinds) {
  describe.each(kinds)('%s', (kind) => {
    const env = environments.find((each) => each.kind === kind)
    for (const each of cases) if (each.applies(env)) test(each.name, () => runCase(each, env))
  })
}

/** Runs the cases that are not about a pool through `createThread`. */
export function threadContractOver(kind) {
  const env = { ...environments.find((each) => each.kind === kind), createPool: threadAsPool }
  describe(`createThread on ${kind}`, () => {
    for (const each of cases.filter(isForOneThread)) {
      if (each.applies(env)) test(each.name, () => runCase(each, env))
    }
  })
}
