import { invalid } from '../errors/checks.js'
import { MeanwhileError } from '../errors/errors.js'
import { fileHooks } from '../values/file-hooks.js'
import { define, isObject, isThenable, type Fields } from '../values/kinds.js'
import type { IController, IWorker } from './interfaces.js'
import { JobController } from './job-controller.js'

const privateFields = (name: string, cause?: unknown) =>
  new MeanwhileError(
    'PRIVATE_FIELDS',
    `${name} uses #private members, which cannot go to another thread. Use ordinary fields.`,
    { cause },
  )

const isController = (value: unknown) => value instanceof JobController

/** An IWorker, made again in its thread from the fields that travelled. No constructor runs. */
export class WorkerObject {
  readonly #name: string
  readonly #sentKeys: string[]
  readonly #instance: IWorker & Fields

  constructor(name: string, prototype: object, fields: unknown) {
    if (!isObject(fields)) throw invalid(`The input of ${name}`, 'an instance of that class')
    // Said before any work is done, and before the job's own catch could hide the TypeError.
    for (let level: unknown = prototype; isObject(level); level = Object.getPrototypeOf(level)) {
      if (/\bthis\.#/.test(String(level.constructor))) throw privateFields(name)
    }
    this.#name = name
    this.#sentKeys = Object.keys(fields)
    this.#instance = Object.setPrototypeOf(fields, prototype) as IWorker & Fields
  }

  run(controller: IController, drive: (value: unknown) => unknown): unknown {
    const start = () => drive(this.#instance.start())
    const initializing = this.#instance.initialize(controller)
    return isThenable(initializing) ? initializing.then(start) : start()
  }

  /** Private members that a compiler turned into WeakMaps show only as the TypeError they raise. */
  explain(error: Error): Error {
    const isPrivate =
      error instanceof TypeError && /private (field|member|method)/.test(error.message)
    return isPrivate ? privateFields(this.#name, error) : error
  }

  get changes(): [fields: Fields, deleted: string[]] {
    const fields = {}
    for (const [key, value] of Object.entries(this.#instance)) {
      const isOfThread =
        isController(Array.isArray(value) ? value[0] : value) || fileHooks.holdsStoredFile?.(value)
      if (!isOfThread) define(fields, key, value)
    }
    return [fields, this.#sentKeys.filter((key) => !Object.hasOwn(this.#instance, key))]
  }
}
