// An option that nothing reads would be ignored in silence. So it is refused, with where it belongs.
import { invalid } from './checks.js'

export const RUN_OPTIONS = [
  'signal',
  'timeout',
  'forceAfter',
  'priority',
  'affinity',
  'title',
  'onProgress',
  'onChunk',
  'onAsk',
]
export const THREAD_OPTIONS = [
  'setup',
  'idleTimeout',
  'startTimeout',
  'stopTimeout',
  'errors',
  'onError',
]
export const POOL_OPTIONS = ['size', 'minSize', 'runsPerThread', 'recycle', 'maxQueue']
export const PARALLEL_OPTIONS = ['concurrency', 'weight', 'batch']

/** Where the options belong that are most easily misplaced. */
const HOMES = {
  'run or start': RUN_OPTIONS,
  'server.job, queue.job or lasting': ['key'],
  'queue.job or serveJobs': ['attempts'],
  createPool: POOL_OPTIONS,
  parallel: PARALLEL_OPTIONS,
}

export function unknownOption(taker: string, name: string, known: readonly string[] = []) {
  const [home] = Object.entries(HOMES).find(([, names]) => names.includes(name)) ?? []
  const takes = known.length ? `. It takes ${known.join(', ')}` : ''
  const cure = home ? `. Give it to ${home}` : takes
  return invalid(name, `left out: ${taker} has no such option${cure}`)
}

/** Refuses each option that is not `known`. */
export function checkOptions(taker: string, options: unknown, known: readonly string[]): void {
  if (options !== undefined && Object(options) !== options) {
    throw invalid(`The options of ${taker}`, 'an object')
  }
  const given = options as Record<string, unknown>
  for (const name in given) {
    if (!known.includes(name) && given[name] !== undefined) throw unknownOption(taker, name, known)
  }
}

/** Not an event, a signal's name or an index, as a function gets when it is passed as a callback. */
const isOptions = (given: unknown) =>
  given === true || (!!given && Object.getPrototypeOf(given) === Object.prototype)

/** The same as `checkOptions`, for a function that may be passed as a callback. */
export function checkIfOptions(taker: string, given: unknown, known: readonly string[]): void {
  if (isOptions(given)) checkOptions(taker, given, known)
}

/** For an object that may have fields of any other name: refuses only those that are `misplaced`. */
export function refuseOptions(
  taker: string,
  given: unknown,
  misplaced: readonly string[],
  known?: readonly string[],
): void {
  const name = isOptions(given) && misplaced.find((each) => each in Object(given))
  if (name) throw unknownOption(taker, name, known)
}
