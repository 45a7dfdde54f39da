import { cases } from './cases.js'
import { DIFFERENCES } from './differences.js'

const leftOut = Object.values(DIFFERENCES).flat()
const unknown = leftOut.filter((name) => !cases.some((each) => each.name === name))
if (unknown.length) throw new Error(`The contract suite has no such cases: ${unknown.join('; ')}`)

/** The jobs run on Node's threads, wherever their caller is. */
export const ENV = { kind: 'threads', channel: 'shared-memory' }

export const applying = cases.filter(({ name, applies }) => applies(ENV) && !leftOut.includes(name))
