import { invalid } from '../errors/checks.js'
import { isObject } from '../values/kinds.js'
import type { Registry } from './engine.js'
import type { JobTable } from './interfaces.js'

/** Adds a table's own names to a registry. Inherited ones, such as `constructor`, are no jobs. */
export function register(jobs: JobTable, registry: Registry = new Map()): Registry {
  if (!isObject(jobs) || !Object.keys(jobs).length)
    throw invalid('The jobs', "an object's own properties, as in expose({ myJob })")
  for (const [name, job] of Object.entries(jobs)) {
    if (typeof job !== 'function') throw invalid(`The job "${name}"`, 'a function or a class')
    registry.set(name, jobs)
  }
  return registry
}
