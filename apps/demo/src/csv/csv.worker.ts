import { expose, type IController } from '@meanwhile/core/worker'
import Papa from 'papaparse'
import { readText } from './read-text.js'

export type Row = string[]

export const jobs = expose({
  async importCsv(file: File, controller: IController<Row[], string, boolean>) {
    controller.display(file.name)
    const text = await readText(file)
    // The header alone decides, since decimal commas in the rows could mislead a guess.
    const { delimiter } = Papa.parse(/.*\S.*/.exec(text)![0]).meta
    let columns: Row | undefined
    const rows: Row[] = []
    const problems: string[] = []
    let count = 0

    Papa.parse<Row>(text, {
      delimiter,
      step({ data, errors, meta }) {
        controller.throwIfCancelled()
        controller.setProgress(meta.cursor, text.length)
        count++
        const named = data.filter((field) => field.trim()).length
        if (!named) return
        if (errors[0]) problems.push(`Row ${count}: ${errors[0].message}.`)
        else if (!columns) {
          if (named === 1 && data.length > 1) throw new Error(`Row ${count} must name the columns.`)
          columns = data
        } else if (data.length === columns.length) rows.push(data)
        else
          problems.push(`Row ${count} has ${data.length} fields, and the header ${columns.length}.`)
        if (rows.length === 1000) void controller.emit(rows.splice(0))
      },
    })
    await controller.emit(rows)

    const bad = problems.length === 1 ? 'that row' : `the ${problems.length} bad rows`
    const question = `${problems[0]} Skip ${bad}?`
    if (problems.length && !(await controller.ask(question))) throw new Error(problems[0])
    return { columns, skipped: problems.length }
  },
})
