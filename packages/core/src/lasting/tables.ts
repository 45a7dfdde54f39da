import { unpackValue } from '../values/value-codec.js'
import { Database, put, resultOf, type StoredValue } from './database.js'
import { RUNS_DATABASE, type RunRecord, type ValueName } from './format.js'

const database = /* @__PURE__ */ new Database(RUNS_DATABASE, (created) => {
  const runs = created.createObjectStore('runs', { keyPath: 'id' })
  for (const field of ['address', 'expiresAt']) runs.createIndex(field, field)
  created.createObjectStore('values')
})

/** What one transaction can do with the runs. */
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

  records(): Promise<RunRecord[]> {
    return resultOf(this.#runs.getAll() as IDBRequest<RunRecord[]>)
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

  putValue(id: string, name: ValueName, value: unknown, path = `${name}`): void {
    put(this.#values, [id, name], value, path)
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

  /** Makes a list end after so many chunks, since lists are read and deleted whole. */
  async splitChunks(id: string, count: number): Promise<void> {
    const range = IDBKeyRange.bound([id, count], [id, Infinity])
    const [, end] = (await resultOf(this.#values.getKey(range))) as [string, number]
    const list = await this.value<unknown[]>(id, end)
    const before = list.splice(0, list.length - (end - count))
    if (end === count || !before.length) return
    this.putValue(id, count, before, 'chunks')
    this.putValue(id, end, list, 'chunks')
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

/** Whether anything was ever stored here. To ask makes no database. */
export const hasDatabase = async () =>
  (await indexedDB.databases()).some(({ name }) => name === RUNS_DATABASE)

export const transact = <Result>(
  mode: IDBTransactionMode,
  work: (tables: Tables) => Result | Promise<Result>,
) => database.transact(mode, (transaction) => work(new Tables(transaction)))
