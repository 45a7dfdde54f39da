// Jobs with large values, and with floods of chunks.
import { transfer } from '@meanwhile/core/worker'

export const rowsOf = (count) =>
  Array.from({ length: count }, (_, id) => ({ id, name: `Row number ${id}`, share: id / 7 }))

class Row {
  constructor(id) {
    this.id = id
    this.at = new Date(id)
  }
}

/** Each is far too large for one slice. The page makes them too, to know what a clone gives. */
export const LARGE = {
  rows: (rows) => rows,
  nested: (rows) => ({ count: rows.length, table: { rows, more: rows.slice(0, 3) } }),
  shared(rows) {
    const groups = [{ name: 'even' }, { name: 'odd' }]
    const all = { rows, groups, byId: new Map(rows.map((row) => [row.id, row])) }
    for (const row of rows) Object.assign(row, { group: groups[row.id % 2], all })
    return all
  },
  instances: (rows) => rows.map(({ id }) => new Row(id)),
  leaves(rows) {
    const pattern = /row/gi
    for (const at of [9000, rows.length - 1]) rows[at].pattern = pattern
    return { rows, picture: new Uint8Array(20_000).fill(7), failure: new RangeError('one') }
  },
  overlapping(rows) {
    const bytes = new Uint8Array([1, 2, 3, 4])
    return [bytes, rows, bytes.subarray(1)]
  },
  cause: (rows) => ({ rows, failure: new Error('last', { cause: rows[0] }) }),
  holes: (rows) => (delete rows[5], rows),
  named: (rows) => Object.assign(rows, { columns: ['id'] }),
}

const spin = (ms) => {
  for (const end = performance.now() + ms; performance.now() < end;);
}

let kept

export const large = {
  large: ([kind, count]) => LARGE[kind](rowsOf(count)),
  largeAndMoved: (count) => ({ rows: rowsOf(count), bytes: transfer((kept = new Uint8Array(4))) }),
  /** A value whose getters make parts that need mending, beside so many bytes and rows. */
  withGetter([bytes, count]) {
    return {
      get view() {
        return new Uint8Array([1, 2]).subarray(1)
      },
      get url() {
        return new URL('https://example.com/made')
      },
      bytes: new Uint8Array(bytes),
      pattern: /a/,
      rows: rowsOf(count),
    }
  },
  largeAndStuck: (count) => ({
    rows: rowsOf(count),
    get total() {
      for (;;);
    },
  }),
  queries: (count) => rowsOf(count).map((row) => ({ must: row, should: row })),
  fractions: (count) => new Array(count).fill(0.5),
  keptLength: () => kept.length,
  largeAndBad: (count) => ({ rows: [...rowsOf(count), { format() {} }] }),
  largeThenChanged(count) {
    const rows = rowsOf(count)
    setTimeout(() => rows.fill(null))
    return rows
  },
  *largeChunks(count) {
    yield* [rowsOf(count), 'between', rowsOf(count)]
  },
  /** Yields one object again and again, and notes in the status how far it has come. */
  *floodOf({ count, text = '' }, controller) {
    const row = { text }
    for (row.id = 0; row.id < count; row.id++) {
      controller.setProgress(row.id + 1)
      yield row
    }
  },
  /** After a flood, it goes on in this way until it is cancelled. */
  async floodThen(how, controller) {
    for (let n = 0; n < 333; n++) controller.emit(n)
    if (how === 'exit') process.exit(3)
    if (how === 'silence') for (;;);
    if (how === 'slow chunks') for (let n = 333; n < 336; n++) (spin(30), controller.emit(n))
    if (how === 'checks') while (controller.running);
    if (how === 'awaits') await new Promise(() => {})
    for (;;);
  },
}
