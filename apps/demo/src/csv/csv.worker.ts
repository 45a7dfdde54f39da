import { expose, type IController } from '@meanwhile/core/worker'
import Papa from 'papaparse'
import { findHeader, isBlank, type Row } from './find-header.js'
import { readText } from './read-text.js'

export const jobs = expose({
  async importCsv(file: File, controller: IController<Row[], string, boolean>) {
    controller.display(file.name)
    const text = await readText(file)
    const { delimiter, headerRow } = findHeader(text)
    let columns: Row = []
    const notes: Row[] = []
    const rows: Row[] = []
    const problems: string[] = []
    let count = 0

    Papa.parse<Row>(text, {
      delimiter,
      step({ data, errors, meta }) {
        controller.throwIfCancelled()
        controller.setProgress(meta.cursor, text.length)
        count++
        if (isBlank(data)) return
        if (errors[0]) {
          // A stray quote joins the lines after it to its row.
          const lines = data.join().trim().split('\n').length
          const problem = `Row ${count}${lines > 1 ? ` (${lines} lines)` : ''}: ${errors[0].message}.`
          if (count <= headerRow) throw new Error(problem)
          problems.push(problem)
        } else if (count < headerRow) notes.push(data)
        else if (count === headerRow) columns = data
        else if (data.length === columns.length) rows.push(data)
        else
          problems.push(`Row ${count} has ${data.length} fields, and the header ${columns.length}.`)
        if (rows.length === 1000) void controller.emit(rows.splice(0))
      },
    })
    await controller.emit(rows)

    const bad = problems.length === 1 ? 'that row' : `the ${problems.length} bad rows`
    const question = `${problems[0]} Skip ${bad}?`
    if (problems.length && !(await controller.ask(question))) throw new Error(problems[0])
    return { columns, notes, skipped: problems.length }
  },
})
