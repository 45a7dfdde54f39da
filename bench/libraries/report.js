import { PEERS } from '../collect.js'
import { standingOf, threadsOf } from '../races.js'
import { figure, table } from '../samples.js'

const LIBRARIES = {
  markdown: 'Markdown, with marked',
  minify: 'Minifying, with terser',
  gzip: 'Gzip, with fflate',
  parse: 'Syntax trees, with acorn',
  hash: 'SHA-256, with noble',
}
const COLUMNS = ['cold', 'warm'].flatMap((field) => [1, 2].map((threads) => [field, threads]))

function tableOf(samples, place, title, cold) {
  const cell = (name, [field, threads]) =>
    standingOf(samples, { key: [place, name, threads], field })
  const headOf = ([field, threads]) => `${field === 'cold' ? cold : 'Warm'}, ${threadsOf(threads)}`
  return table(
    [title, ...COLUMNS.map(headOf)],
    Object.entries(LIBRARIES).map(([name, label]) => [
      label,
      ...COLUMNS.map((column) => cell(name, column)),
    ]),
  )
}

export function librariesReport(samples) {
  const peaks = ['Meanwhile', ...PEERS].flatMap((contender) => {
    const peak = samples.of(['node', 'gzip', 2, contender], 'peakMb')
    return peak ? `${contender} ${figure(peak.median)}` : []
  })
  return [
    tableOf(samples, 'node', `Node ${parseInt(process.versions.node)}`, 'A new process'),
    `Peak memory for gzip on 2 threads, in MB: ${peaks.join(', ')}.`,
  ].join('\n\n')
}

export const pageLibrariesReport = (samples) =>
  tableOf(samples, 'ordinary', 'Chromium, ordinary', 'New workers')
