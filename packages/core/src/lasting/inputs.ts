// A browser copies a File into its store, which can take minutes and holds up all else in that
// database. So inputs have one of their own, and a job does not wait for its input to be stored.
import { ownTimer } from '../time/timers.js'
import { unpackValue } from '../values/value-codec.js'
import { Database, put, resultOf, type StoredValue } from './database.js'
import { INPUTS_DATABASE } from './format.js'
import { transact } from './tables.js'

/** Any but a large input is stored within this time, and then ahead of its job's first save. */
const WAIT_MS = 500

const database = /* @__PURE__ */ new Database(INPUTS_DATABASE, (created) =>
  created.createObjectStore('inputs'),
)

const withInputs = <Result>(
  mode: IDBTransactionMode,
  work: (inputs: IDBObjectStore) => Result | Promise<Result>,
) => database.transact(mode, (transaction) => work(transaction.objectStore('inputs')))

export const warnUnstored = (error: unknown) =>
  console.warn('This run will not survive a reload.', error)

/** Resolves when the job may start. `storing` resolves once the input is stored, or is known not to be. */
export function storeInput(id: string, input: unknown): Promise<{ storing: Promise<void> }> {
  return new Promise((resolve) => {
    const start = () => resolve({ storing })
    const storing = withInputs('readwrite', (inputs) => {
      // From here on, the job may move or change the input.
      put(inputs, id, input, 'input')
      ownTimer(WAIT_MS, start)
    }).catch(warnUnstored)
    void storing.then(start)
  })
}

/** Gives a list of the one input, or nothing if that was never stored. */
export async function readInput(id: string): Promise<[input: unknown] | undefined> {
  const stored = await withInputs('readonly', (inputs) =>
    resultOf(inputs.get(id) as IDBRequest<StoredValue | undefined>),
  )
  return stored && [unpackValue(...stored)]
}

/** Removes the inputs of runs that are over. What it fails to remove, the next sweep does. */
export function sweepInputs(): void {
  async function sweep() {
    const ids = (await withInputs('readonly', (inputs) =>
      resultOf(inputs.getAllKeys()),
    )) as string[]
    const records = await transact('readonly', (tables) =>
      Promise.all(ids.map((id) => tables.record(id))),
    )
    const over = ids.filter(
      (_, at) => !records[at] || records[at].isEnded || records[at].isReplaced,
    )
    if (over.length)
      await withInputs('readwrite', (inputs) => over.forEach((id) => inputs.delete(id)))
  }
  sweep().catch(() => {})
}
