import { CsvError, parse, type Info } from 'csv-parse'
import { pipeline } from 'node:stream'
import { BadFile } from './bad-file.ts'

async function readHeader(file: File) {
  const [line] = (await file.slice(0, 65_536).text()).toLowerCase().split(/[\r\n]/)
  for (const delimiter of [',', ';', '\t']) {
    const columns = line!.split(delimiter).map((column) => column.replaceAll('"', '').trim())
    const [name, email] = [columns.indexOf('name'), columns.indexOf('email')]
    if (name >= 0 && email >= 0) return { delimiter, name, email, width: columns.length }
  }
  throw new BadFile('The first line must have the columns "name" and "email", in UTF-8.')
}

/** Gives the contacts from byte `from` on, each with the byte at which the next row begins. */
export async function* readContacts(file: File, from: number) {
  const { delimiter, name, email, width } = await readHeader(file)
  const parser = parse({
    delimiter,
    record_delimiter: ['\r\n', '\n', '\r'],
    from: from ? 1 : 2,
    bom: true,
    info: true,
    relax_column_count: true,
    max_record_size: 1e6,
  })
  // An error of the file's stream comes out of the parser.
  pipeline(file.slice(from).stream(), parser, () => {})
  try {
    for await (const { record, info } of parser as AsyncIterable<{
      record: string[]
      info: Info
    }>) {
      const row = record.join(delimiter)
      if (!record.join('').trim()) continue
      if (row.includes('\ufffd')) throw new BadFile('Save the file as CSV in UTF-8.')
      if (record.slice(width).join(''))
        throw new BadFile(`This row has too many fields: ${row.slice(0, 80)}`)
      yield {
        name: record[name]?.trim() ?? '',
        email: record[email]?.trim() ?? '',
        next: from + info.bytes,
      }
    }
  } catch (error) {
    throw error instanceof CsvError ? new BadFile('A quote in the file is out of place.') : error
  }
}
