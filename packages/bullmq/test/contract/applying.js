import { applying as overHttp, ENV } from '../../../remote/test/contract/applying.js'
import { cases } from '../../../remote/test/contract/cases.js'

/** Left out besides the cases that a server differs in, under the reason why. */
const LEFT_OUT = {
  "They test a pool's batches with thousands of runs, and a worker gives its pool no batch": [
    'results of every kind keep their values and their runs in a burst',
    "a worker's timers keep firing between the jobs of a burst",
    'slow runs that were taken for quick ones still start in about their order',
    'a death among tiny items is traced to its item',
    'a death in a batch is traced to its item',
    'when tiny items turn slow, they hold up no pause and no other run',
    'a job that wraps another sees every item',
  ],
  'The ends of different runs that come close together may be heard in either order': [
    'a large result keeps its place among the results of other runs',
  ],
  'A full pool refuses nothing, since runs wait in the queue': [
    'a run that is refused leaves no transfer mark behind',
  ],
  "It blocks the caller's thread, which here is the worker's too": [
    'nor does one that its caller has heard start',
  ],
}

/** A server differs in these, and a queue that is called directly does not. */
const DIRECT_ONLY = [
  'a question or an answer that cannot travel rejects',
  'only own names are jobs, and an unknown name lists them',
  'its progress counts partly done items, and a cancel keeps the finished',
]

const leftOut = Object.values(LEFT_OUT).flat()
const named = (names) =>
  names.map((name) => {
    const found = cases.find((each) => each.name === name && each.applies(ENV))
    if (!found) throw new Error(`The contract suite has no such case: ${name}`)
    return found
  })

export const served = overHttp.filter((each) => !named(leftOut).includes(each))
export const direct = [...served, ...named(DIRECT_ONLY)]
