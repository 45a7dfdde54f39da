import Papa from 'papaparse'

export type Row = string[]

export const isBlank = (row: Row) => !row.some((field) => field.trim())
/** A comment has words after its mark, unlike a column named `#` or `#id`. */
const isComment = (row: Row) => /^\s*(#|\/\/).*\s\S/.test(row[0]!)
/** A number marks a row as data, unless it is a year, which may name a column. */
const hasNumber = (row: Row = []) =>
  row.some((field) => /^(?!(19|20)\d\d$)[-+]?\d[\d.,]*$/.test(field.trim()))

/** Gives the delimiter, and the number of the row that names the columns. It throws if in doubt. */
export function findHeader(text: string): { delimiter: string; headerRow: number } {
  // Excel may name its separator on a line of its own.
  const named = /^"?sep=(.)/i.exec(text)?.[1]
  const top = text.slice(named ? text.indexOf('\n') : 0, 1e6)
  const splits = (named ? [named] : ['\t', ';', '|', ',']).map((each) => split(top, each))
  // The comma loses a tie, since text and decimals hold it too. It wins if nothing splits the rows.
  const { delimiter, rows, width } = splits.reduce((best, next) =>
    best.width === 1 || next.fit > best.fit ? next : best,
  )
  const [one, other] = possibleHeaders(rows, width).map((row) => rows.indexOf(row) + 1)
  if (!one) throw new Error('No row looks like a header. Put names, not numbers, in row 1.')
  if (other) {
    throw new Error(
      `Row ${one} or row ${other} could be the header. Delete the notes and blank lines.`,
    )
  }
  return { delimiter, headerRow: one }
}

/** The first rows as a delimiter splits them, their usual width, and how well the delimiter fits. */
function split(text: string, delimiter: string) {
  const rows = Papa.parse<Row>(text, { delimiter, preview: 1000 }).data
  const widths = rows.filter((row) => !isBlank(row) && !isComment(row)).map((row) => row.length)
  const pairs = (matches: (width: number) => boolean) =>
    widths.filter((width, at) => matches(width) && matches(widths[at + 1] ?? 0)).length
  // In a file of one column, a stray delimiter does not make a table.
  const isTable = (width: number) => {
    const below = widths.slice(widths.indexOf(width) + 1)
    return width === widths[0] || below.filter((n) => n > 1).length > below.length / 2
  }
  const [width = 1] = [...new Set(widths)]
    .filter((width) => width > 1 && isTable(width))
    .sort((a, b) => pairs((n) => n === b) - pairs((n) => n === a))
  return { delimiter, rows, width, fit: width > 1 ? pairs((n) => n > 1) : -1 }
}

/** One row if the header is clear, and otherwise none or several. */
function possibleHeaders(rows: Row[], width: number): Row[] {
  // Rules, titles and most comments cannot be the header. `# id,name` can.
  const hasColumns = width > 1 && rows.some((row) => !isComment(row) && !isBlank(row.slice(1)))
  const isNote = (row: Row) =>
    !/[\p{L}\d]/u.test(row.join('')) ||
    (hasColumns && isBlank(row.slice(1))) ||
    (isComment(row) && (!hasColumns || row.length !== width || row[0]!.includes(': ')))
  const table = rows.filter((row) => !isNote(row))

  // `Exported:,today` and `Prices, May` may be as wide as the table by chance.
  const isSpaced = (row: Row) => row[1]?.startsWith(' ')
  const isProse = (row: Row) =>
    isComment(row) || /:( |$)/.test(row[0]!) || (isSpaced(row) && !isSpaced(table.at(-1)!))
  // A full row has no more empty fields than any other. The top left corner may be empty.
  const gaps = (row: Row) => row.slice(1).filter((field) => !field.trim()).length
  const fewest = Math.min(...table.filter((row) => row.length === width).map(gaps))
  const isFull = (row: Row) => row.length === width && gaps(row) === fewest && !isProse(row)

  const at = table.findIndex(isFull)
  const full = table[at]
  if (!full) return table.slice(0, 1)
  const above = table.slice(0, at).filter((row) => !hasNumber(row))
  if (hasNumber(full)) return above

  const followsBlank = (row: Row) => isBlank(rows[rows.indexOf(row) - 1] ?? [])
  // A later row may be the header if a blank line is above it, and the first numbers are below it.
  // In one column, it is enough that the first row has several words and that row has one.
  const firstNumbers = rows.findIndex((row) => isFull(row) && hasNumber(row))
  const rival = table.slice(at + 1, at + 10).find((row) => isFull(row) && followsBlank(row))
  const isTitled = !hasColumns && full[0]!.includes(' ') && !rival?.[0]!.includes(' ')
  if (rival && (isTitled || rival === rows[firstNumbers - 1])) return [full, rival]
  const standsApart = followsBlank(full) && above.every((row) => row.length !== width)
  return standsApart || hasNumber(table[at + 1]) ? [full] : [...above.slice(-1), full]
}
