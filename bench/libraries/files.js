// The files that the real libraries work on: those of the packages that are installed here.
import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'

const MODULES = join(import.meta.dirname, '../../node_modules')

function* filesIn(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) yield* filesIn(path)
    else if (entry.isFile()) yield path
  }
}

const CORPORA = {
  markdown: { folder: '.pnpm', ending: '.md', count: 300 },
  minify: { folder: 'eslint/lib', ending: '.js', count: 25 },
  gzip: { folder: '.pnpm', ending: '.js', count: 1000 },
  parse: { folder: 'eslint/lib', ending: '.js', count: 125 },
  hash: { folder: '.pnpm', ending: '.ts', count: 2000 },
}

/** They are spread evenly over all the files of their kind under 200 kB. */
export function pathsOf(name, scale) {
  const { folder, ending, count } = CORPORA[name]
  const all = [...filesIn(realpathSync(join(MODULES, folder)))]
    .filter((path) => path.endsWith(ending))
    .sort()
  const wanted = Math.min(Math.ceil(count * scale), all.length)
  const spread = Array.from(
    { length: wanted },
    (_, n) => all[Math.floor((n * all.length) / wanted)],
  )
  return spread.filter((path) => statSync(path).size < 200_000)
}
