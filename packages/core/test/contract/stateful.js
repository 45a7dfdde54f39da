// A worker file that holds state. `setup` says how each thread behaves.
import { sleep, spin } from './jobs.js'

// A module whose only function is one `unreachable`.
const TRAP = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0, 7, 5, 1, 1, 102, 0, 0]
const CODE = [10, 5, 1, 3, 0, 0, 11]

class Base {
  inherited() {
    return this.id
  }
}

export class Store extends Base {
  #rows
  id = Math.random()
  log = []
  field = () => 'a field'

  constructor({ rows = [], bytes } = {}, thread = undefined) {
    super()
    this.#rows = rows
    this.bytes = bytes
    this.thread = thread
  }

  get size() {
    throw new Error('a getter was read')
  }

  who() {
    return { id: this.id, index: this.thread.index, rows: this.#rows, bytes: this.bytes?.length }
  }

  add(row) {
    if (this.#rows.includes('refuses')) throw new RangeError('refused')
    return this.#rows.push(row)
  }

  async note({ id, ms = 0 }, controller) {
    this.log.push(id)
    controller.display('looping')
    await sleep(ms)
    return { thread: this.id, log: this.log }
  }

  async hold(_, controller) {
    controller.display('looping')
    while (controller.running) await sleep(2)
    return this.id
  }

  deaf(_, controller) {
    controller.display('looping')
    for (;;);
  }

  die(ms) {
    setTimeout(() => JSON.parse('{'), ms)
  }

  retire() {
    this.thread.retire()
    return this.id
  }

  /** A trap leaves its state half changed, as it may leave an instance's memory. */
  parse(isBad) {
    if (this.isCorrupt) throw new Error('corrupt')
    if (!isBad) return spin(0.01) ?? this.id
    this.isCorrupt = true
    new WebAssembly.Instance(new WebAssembly.Module(new Uint8Array([...TRAP, ...CODE]))).exports.f()
  }
}

const stops = {
  // The pool hears of an error, so that is how a test sees that this ran, and when.
  tells: (store) =>
    sleep(30).then(() => Promise.reject(Object.assign(new Error('stopped'), store.who()))),
  hangs: () => new Promise(() => {}),
}

export async function makeStore(setup = {}, thread) {
  const { ms = 0, fails, stop, diesIn, retires } = setup
  await sleep(ms)
  if (fails) throw new RangeError('no index')
  const store = new Store(setup, thread)
  if (stop) thread.onStop(() => stops[stop](store))
  if (diesIn !== undefined) store.die(diesIn)
  if (retires) thread.retire()
  return store
}
