// IndexedDB with promises, and values that are mended as for a thread.
import { MeanwhileError } from '../errors/errors.js'
import { describe } from '../errors/thrown.js'
import { ownTimer } from '../time/timers.js'
import { sendValue } from '../values/send-value.js'
import type { Notes } from '../values/value-codec.js'
import { VERSION } from './format.js'

/** The arguments of `unpackValue`. */
export type StoredValue = [value: unknown, notes: Notes | undefined]

/** Some versions of Safari never answer an open. */
const OPEN_MS = 5000

const storageFailed = (cause: unknown) =>
  new MeanwhileError(
    'STORAGE_FAILED',
    `The browser cannot store this run. Its storage may be full or closed: ${describe(cause) || String(cause)}`,
    {
      cause,
      reason: (cause as Error | null)?.name === 'QuotaExceededError' ? 'storageFull' : undefined,
    },
  )

const laterVersion = () =>
  new MeanwhileError(
    'PROTOCOL_MISMATCH',
    "A later release has upgraded the browser's store of runs. Reload the page.",
  )

export const resultOf = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error!)
  })

/** Copies the value now, or throws `NOT_CLONEABLE` with a path that starts at `path`. */
export function put(store: IDBObjectStore, key: IDBValidKey, value: unknown, path: string): void {
  sendValue(value, path, (packed) => store.put([packed.value, packed.notes], key))
}

/** It is opened at its first use, and again whenever it has been closed. */
export class Database {
  readonly #name: string
  readonly #create: (database: IDBDatabase) => void
  #opening: Promise<IDBDatabase> | undefined

  constructor(name: string, create: (database: IDBDatabase) => void) {
    this.#name = name
    this.#create = create
  }

  async #open() {
    const request = indexedDB.open(this.#name, VERSION)
    request.onupgradeneeded = () => this.#create(request.result)
    const opened = resultOf(request).then((database) => {
      // An open connection would hold up a later release, and a user who clears the site's data.
      database.onversionchange = database.onclose = () => {
        database.close()
        this.#opening = undefined
      }
      return database
    })
    const silence = new Promise<never>((_, reject) =>
      ownTimer(OPEN_MS, () => reject(new Error('IndexedDB does not answer.'))),
    )
    return Promise.race([opened, silence])
  }

  /**
   * Does all of `work` or none, and resolves once that is stored. The work may await only its own
   * requests. An error of the browser's becomes `STORAGE_FAILED`, or `PROTOCOL_MISMATCH` for a later format.
   */
  async transact<Result>(
    mode: IDBTransactionMode,
    work: (transaction: IDBTransaction) => Result | Promise<Result>,
  ): Promise<Result> {
    let transaction: IDBTransaction | undefined
    try {
      const database = await (this.#opening ??= this.#open())
      const begun = database.transaction([...database.objectStoreNames], mode)
      transaction = begun
      const stored = new Promise((resolve, reject) => {
        begun.oncomplete = resolve
        begun.onabort = () => reject(begun.error ?? new Error('The write was aborted.'))
      })
      const [, result] = await Promise.all([stored, (async () => work(begun))()])
      return result
    } catch (error) {
      // A connection that gives no transaction is lost, and the next may do better.
      if (!transaction) this.#opening = undefined
      try {
        transaction?.abort()
      } catch {
        // It is over already.
      }
      if (error instanceof MeanwhileError) throw error
      throw (error as Error | null)?.name === 'VersionError' ? laterVersion() : storageFailed(error)
    }
  }
}
