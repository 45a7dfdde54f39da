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

const CORPORA = {
  markdown: { folder: '.pnpm', ending: '.md', count: 600, read: String },
  minify: { folder: 'eslint/lib', ending: '.js', count: 80, read: String },
  gzip: { folder: '.pnpm', ending: '.js', count: 2000, read: (bytes) => new Uint8Array(bytes) },
}

/** Files a second. They are spread evenly over all those of their kind under 200 kB. */
export async function realFiles(pool, scale, name) {
  const { folder, ending, count, read } = CORPORA[name]
  const all = [...filesIn(realpathSync(join(MODULES, folder)))]
    .filter((path) => path.endsWith(ending))
    .sort()
  const wanted = Math.min(Math.ceil(count * scale), all.length)
  const inputs = Array.from(
    { length: wanted },
    (_, n) => all[Math.floor((n * all.length) / wanted)],
  )
    .filter((path) => statSync(path).size < 200_000)
    .map((path) => read(readFileSync(path)))
  const job = pool.job(name)
  const runAll = (some) => Promise.all(some.map((input) => job(input)))

  await runAll(inputs.filter((_, at) => at % 5 === 0))
  const passes = []
  while (passes.length < 3) passes.push(await timed(() => runAll(inputs)))
  for (let at = 0; at < inputs.length; at += 25) {
    const expected = String(await LIBRARY_JOBS[name](inputs[at]))
    check(
      passes.every(([, results]) => String(results[at]) === expected),
      name,
    )
  }
  const rates = passes.map(([ms]) => (inputs.length * 1000) / ms)
  return { first: rates[0], rate: median(rates) }
}
