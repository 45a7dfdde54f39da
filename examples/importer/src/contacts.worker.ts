import { download, expose, runOf, savePoint, type IController } from '@meanwhile/core/worker'
import { stringify } from 'csv-stringify/sync'
import Database from 'libsql'
import { readContacts } from './read-contacts.ts'

const BATCH = 5000

export const jobs = expose((database: string) => {
  const db = new Database(database)
  db.exec(`PRAGMA busy_timeout = 30000; PRAGMA journal_mode = WAL;
    CREATE TABLE IF NOT EXISTS contacts (owner, email, name, PRIMARY KEY (owner, email)) WITHOUT ROWID`)
  // A row that is written again, after a deploy, takes its own place.
  const insert = db.prepare(
    'INSERT OR REPLACE INTO contacts SELECT ?, value ->> 0, value ->> 1 FROM json_each(?)',
  )
  const count = db.prepare('SELECT count(*) FROM contacts WHERE owner = ?').raw()
  const after = db
    .prepare(
      'SELECT name, email FROM contacts WHERE owner = ? AND email > ? ORDER BY email LIMIT ?',
    )
    .raw()

  return {
    async importContacts(file: File, controller: IController) {
      const { owner } = runOf(controller)
      const point = savePoint(controller, { at: 0, imported: 0, skipped: 0 })
      let { imported, skipped } = point.value
      const batch: [email: string, name: string][] = []
      const write = () => insert.run(owner, JSON.stringify(batch.splice(0)))

      for await (const { name, email, next } of readContacts(file, point.value.at)) {
        if (email.includes('@')) {
          batch.push([email, name])
          imported++
        } else skipped++
        if ((imported + skipped) % BATCH) continue
        write()
        point.save({ at: next, imported, skipped })
        controller.setProgress(next, file.size)
        if (!controller.running) break
      }
      write()
      return { imported, skipped }
    },

    exportContacts(_: void, controller: IController) {
      const { owner } = runOf(controller)
      const [total] = count.get(owner) as [number]
      function* csv() {
        yield 'name,email\n'
        for (let last = '', done = 0; ;) {
          const rows = after.all(owner, last, BATCH) as [name: string, email: string][]
          if (!rows.length) return
          yield stringify(rows, { escape_formulas: true })
          last = rows.at(-1)![1]
          done += rows.length
          controller.setProgress(done, total)
        }
      }
      return download(csv(), { name: 'contacts.csv', type: 'text/csv' })
    },
  }
})
