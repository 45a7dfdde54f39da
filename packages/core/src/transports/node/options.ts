import { POOL_OPTIONS, THREAD_OPTIONS } from '../../errors/options.js'
import { invalid } from '../../errors/checks.js'

/** What Piscina, tinypool and workerpool call a pool's size. */
const FOREIGN = ['minThreads', 'maxThreads', 'minWorkers', 'maxWorkers']

/** Node's own options are passed on, and Node ignores any that it does not know. */
export function checkNodeOptions(options: object | undefined): void {
  const name = [...POOL_OPTIONS, ...THREAD_OPTIONS, ...FOREIGN].find(
    (each) => each in { ...options },
  )
  if (!name) return
  const own = FOREIGN.includes(name) ? ', as size or minSize' : ''
  throw invalid(
    name,
    `left out: a transport takes only Node's options. Give it to createPool${own}`,
  )
}
