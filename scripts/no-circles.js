// An ESLint rule. The published ones pass over imports of types, which tie files together just as much.
import { existsSync, readFileSync } from 'node:fs'
import { basename, dirname, resolve } from 'node:path'
import ts from 'typescript'

const fileOf = (importer, path) => resolve(dirname(importer), path.replace(/\.js$/, '.ts'))

const importsOf = (file, text) =>
  ts
    .preProcessFile(text)
    .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName, pos }) => ({ file: fileOf(file, fileName), pos }))

/** The files by which imports lead from one file to another, if they do. */
function wayBetween(from, to, seen = new Set()) {
  if (from === to) return [to]
  if (seen.has(from) || !existsSync(from)) return
  seen.add(from)
  for (const { file } of importsOf(from, readFileSync(from, 'utf8'))) {
    const way = wayBetween(file, to, seen)
    if (way) return [from, ...way]
  }
}

export const noCircles = {
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const { file, pos } of importsOf(filename, sourceCode.text)) {
        const names = wayBetween(file, filename)?.map((each) => basename(each))
        if (!names) continue
        const message = `This import leads back here: ${names.join(' → ')}.`
        report({ loc: sourceCode.getLocFromIndex(pos), message })
      }
    },
  }),
}
