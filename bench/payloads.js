// The data that runs carry. Each is made anew for each run, and comes back as the result.
const range = (length) => Array.from({ length }, (_, n) => n)

export const rowOf = (id) => ({
  id,
  name: `Customer ${id}`,
  email: `c${id}@example.com`,
  balance: id * 0.37,
  active: id % 3 > 0,
})

/** A row with so many columns, of numbers, texts and booleans in turn. */
export const wideRowOf = (columns) => (id) =>
  Object.fromEntries(
    range(columns).map((at) => [
      at ? `column${at}` : 'id',
      [id + at, `${at} of ${id}`, (id + at) * 0.37, id % at > 0][at % 4],
    ]),
  )

/** Parsed, as rows from a file or a server are, so that no contender pays to join their strings. */
export const rowsOf = (count, from = 0, make = rowOf) =>
  range(Math.ceil(count / 1000)).flatMap((page) => {
    const rows = range(Math.min(1000, count - page * 1000)).map((n) => make(from + page * 1000 + n))
    return JSON.parse(JSON.stringify(rows))
  })

const textOf = (length) => (n) =>
  JSON.parse(`"${`${n} `.padEnd(length, 'A line of ordinary prose. ')}"`)

const nestedOf = (id) => ({
  id,
  customer: rowOf(id),
  tags: ['new', `batch ${id % 100}`],
  lines: range(3).map((n) => ({ item: `Item ${id + n}`, price: n + 0.99, size: { width: n } })),
})

/** The shapes of data whose heap and reading time are measured: how many rows, and how one is made. */
export const SHAPES = {
  'Rows of 5 columns': [100_000, rowOf],
  'Rows of 24 columns': [50_000, wideRowOf(24)],
  'Rows of 60 columns': [20_000, wideRowOf(60)],
  'Nested records': [30_000, nestedOf],
  'Long text': [2000, (id) => ({ id, text: textOf(16_384)(id) })],
}

/** `burst` and `serial` are how many runs a sample has. */
export const PAYLOADS = {
  'Two numbers': { job: 'add', make: (a) => ({ a, b: 1 }), burst: 30_000, serial: 5000 },
  '4 kB of text': { make: textOf(4096), burst: 5000, serial: 2000 },
  '20 rows': { make: (n) => rowsOf(20, n), burst: 5000, serial: 2000 },
  '4 kB of bytes': { make: (n) => new Uint8Array(4096).fill(n), burst: 5000, serial: 2000 },
  '64 kB of text': { make: textOf(65_536), burst: 2000, serial: 1000 },
  '1,000 rows': { make: (n) => rowsOf(1000, n), burst: 200, serial: 200 },
}
