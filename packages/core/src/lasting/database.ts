import { MeanwhileError } from '../errors/errors.js'
import { describe } from '../errors/thrown.js'
import { ownTimer } from '../time/timers.js'
import { sendValue, surveyed } from '../values/send-value.js'
import { unpackValue, type Notes } from '../values/value-codec.js'
import { DATABASE, VERSION, type RunRecord, type ValueName } from './format.js'

type StoredValue = [value: unknown, notes: Notes | undefined]

/** Some versions of Safari never answer an open. */
const OPEN_MS = 5000

const storageFailed = (cause: unknown) =>
  new MeanwhileError(
    'STORAGE_FAILED',
    `The browser cannot store this run. Its storage may be full or closed: ${describe(cause) || String(cause)}`,
    { cause },
  )

const resultOf = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error!)
  })

let opening: Promise<IDBDatabase> | undefined

async function open() {
  const request = indexedDB.open(DATABASE, VERSION)
  request.onupgradeneeded = () => {
    const runs = request.result.createObjectStore('runs', { keyPath: 'id' })
    for (const field of ['address', 'expiresAt']) runs.createIndex(field, field)
    request.result.createObjectStore('values')
  }
  const opened = resultOf(request).then((database) => {
    // An open connection would hold up a later release, and a user who clears the site's data.
    database.onversionchange = database.onclose = () => {
      database.close()
      opening = undefined
    }
    return database
  })
  const silence = new Promise<never>((_, reject) =>
    ownTimer(OPEN_MS, () => reject(new Error('IndexedDB does not answer.'))),
  )
  return Promise.race([opened, silence])
}

/** What one transaction can do. */
export class Tables {
  readonly #runs: IDBObjectStore
  readonly #values: IDBObjectStore

  constructor(transaction: IDBTransaction) {
    this.#runs = transaction.objectStore('runs')
    this.#values = transaction.objectStore('values')
  }

  record(id: string): Promise<RunRecord | undefined> {
    return resultOf(this.#runs.get(id) as IDBRequest<RunRecord>)
  }

  recordsBy(field: 'address' | 'expiresAt', query: string | IDBKeyRange): Promise<RunRecord[]> {
    return resultOf(this.#runs.index(field).getAll(query) as IDBRequest<RunRecord[]>)
  }

  putRecord(record: RunRecord): void {
    this.#runs.put(record)
  }

  async value<Value>(id: string, name: ValueName): Promise<Value> {
    const stored = await resultOf(this.#values.get([id, name]) as IDBRequest<StoredValue>)
    return unpackValue(...stored) as Value
  }

  /** Mends the value as for a thread, or throws `NOT_CLONEABLE` with a path that starts at `path`. */
  putValue(id: string, name: ValueName, given: unknown, path = `${name}`): void {
    const [value, { special }] = surveyed(given, path)
    sendValue(value, special, [], path, (packed) =>
      this.#values.put([packed.value, packed.notes], [id, name]),
    )
  }

  deleteValue(id: string, name: ValueName): void {
    this.#values.delete([id, name])
  }

  /** Gives the first few lists of the chunks after `from`, up to `to`, as one. */
  async chunks(id: string, from: number, to: number): Promise<unknown[]> {
    if (from >= to) return []
    const request = this.#values.getAll(IDBKeyRange.bound([id, from], [id, to], true), 8)
    const lists = await resultOf(request as IDBRequest<StoredValue[]>)
    return lists.flatMap((list) => unpackValue(...list) as unknown[])
  }

  deleteChunks(id: string, from: number): void {
    this.#values.delete(IDBKeyRange.bound([id, from], [id, Infinity], true))
  }

  remove(id: string): void {
    this.#runs.delete(id)
    // An array sorts after every number and string.
    this.#values.delete(IDBKeyRange.bound([id], [id, []]))
  }
}

/**
 * Does all of `work` or none, and resolves once that is stored. The work may await only what `Tables` gives.
 * An error that is not the library's own becomes `STORAGE_FAILED`.
 */
export async function transact<Result>(
  mode: IDBTransactionMode,
  work: (tables: Tables) => Result | Promise<Result>,
  signal?: AbortSignal,
): Promise<Result> {
  let transaction: IDBTransaction | undefined
  function abort() {
    try {
      transaction?.abort()
    } catch {
      // It is over already.
    }
  }
  try {
    const database = await (opening ??= open())
    signal?.throwIfAborted()
    const begun = (transaction = database.transaction(['runs', 'values'], mode))
    signal?.addEventListener('abort', abort)
    const stored = new Promise((resolve, reject) => {
      begun.oncomplete = resolve
      begun.onabort = () => reject(begun.error ?? new Error('The write was aborted.'))
    })
    const [, result] = await Promise.all([stored, (async () => work(new Tables(begun)))()])
    return result
  } catch (error) {
    // A connection that gives no transaction is lost, and the next may do better.
    if (!transaction && !signal?.aborted) opening = undefined
    abort()
    throw error instanceof MeanwhileError ? error : storageFailed(error)
  } finally {
    signal?.removeEventListener('abort', abort)
  }
}
