import { invalid } from '../errors/checks.js'
import { isObject, type Fields } from '../values/kinds.js'
import type { IThread } from './interfaces.js'

type Factory = (setup: unknown, thread: IThread) => unknown

/** An instance's methods, inherited ones too, and those of its own fields that are functions. */
function methodsOf(instance: Fields) {
  const names = new Set<string>()
  // The last level is Object.prototype, of whichever realm.
  for (
    let level = instance;
    Object.getPrototypeOf(level);
    level = Object.getPrototypeOf(level) as Fields
  ) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(level))) {
      const isMethod = typeof value === 'function' && typeof instance[name] === 'function'
      if (isMethod && name !== 'constructor') names.add(name)
    }
  }
  return [...names]
}

function namesOf(table: Fields) {
  const prototype = Object.getPrototypeOf(table) as object | null
  const isInstance =
    !!prototype && !!Object.getPrototypeOf(prototype) && Object.hasOwn(prototype, 'constructor')
  return isInstance ? methodsOf(table) : Object.keys(table)
}

/** The jobs of a thread. */
export class Registry {
  /** Each job's name, and the table that it came from, which is its `this`. */
  readonly tables = new Map<string, Fields>()
  /** They make more jobs, when the thread is set up. */
  readonly factories: Factory[] = []
  /** The pool has been told whether there is a factory. */
  isAnnounced = false

  /** Takes what `expose` does. */
  add(jobs: unknown): this {
    if (typeof jobs !== 'function') this.addTable(jobs)
    else if (this.isAnnounced)
      throw invalid('A function for expose', 'given before any await that follows another expose')
    else this.factories.push(jobs as Factory)
    return this
  }

  addTable(table: unknown): void {
    const names = isObject(table) ? namesOf(table) : []
    if (!isObject(table) || !names.length) {
      throw invalid(
        'The jobs',
        "an object's own properties or an instance's methods, as in { myJob }",
      )
    }
    for (const name of names) {
      if (typeof table[name] !== 'function')
        throw invalid(`The job "${name}"`, 'a function or a class')
      this.tables.set(name, table)
    }
  }
}
