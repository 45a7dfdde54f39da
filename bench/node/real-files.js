// Runs real libraries over the files of the packages that are installed here.
import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { check, median, timed } from '../measures.js'
import { LIBRARY_JOBS } from './libraries.js'

const MODULES = join(import.meta.dirname, '../../node_modules')

function* filesIn(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) yield* filesIn(path)
    else if (entry.isFile()) yield path
  }
}

const bytesOf = (buffer) => new Uint8Array(buffer)

const CORPORA = {
  markdown: { folder: '.pnpm', ending: '.md', count: 600, read: String },
  minify: { folder: 'eslint/lib', ending: '.js', count: 50, read: String },
  gzip: { folder: '.pnpm', ending: '.js', count: 2000, read: bytesOf },
  parse: { folder: 'eslint/lib', ending: '.js', count: 250, read: String },
  hash: { folder: '.pnpm', ending: '.ts', count: 4000, read: bytesOf },
}

/** They are spread evenly over all the files of their kind under 200 kB. */
function inputsOf(name, scale) {
  const { folder, ending, count, read } = CORPORA[name]
  const all = [...filesIn(realpathSync(join(MODULES, folder)))]
    .filter((path) => path.endsWith(ending))
    .sort()
  const wanted = Math.min(Math.ceil(count * scale), all.length)
  return Array.from({ length: wanted }, (_, n) => all[Math.floor((n * all.length) / wanted)])
    .filter((path) => statSync(path).size < 200_000)
    .map((path) => read(readFileSync(path)))
}

/**
 * Files a second: `cold` from the import of the contender until each file has been done once, and
 * `warm` as the median of three more passes.
 */
export async function realFiles(open, scale, name) {
  const inputs = inputsOf(name, scale)
  const checked = []
  let job
  async function pass() {
    const [ms, results] = await timed(async () => {
      job ??= (await open()).job(name)
      return Promise.all(inputs.map((input) => job(input)))
    })
    checked.push(JSON.stringify(results.filter((_, at) => at % 25 === 0)))
    return (inputs.length * 1000) / ms
  }
  const cold = await pass()
  const warm = median([await pass(), await pass(), await pass()])

  const some = inputs.filter((_, at) => at % 25 === 0)
  const expected = JSON.stringify(await Promise.all(some.map(LIBRARY_JOBS[name])))
  check(
    checked.every((results) => results === expected),
    name,
  )
  return { cold, warm }
}
