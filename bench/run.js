// Usage: pnpm bench [--rounds 9] [--only part] [--smoke] [--write]
import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { execFileSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import { pathOf } from '../scripts/browsers.js'
import { redisProgram } from '../scripts/redis.js'
import { PEERS, runsRound, scriptRound, threadsRound } from './collect.js'
import { librariesReport, pageLibrariesReport } from './libraries/report.js'
import { librariesRound, pageLibrariesRound } from './libraries/rounds.js'
import { listsReport } from './lists/report.js'
import { pauseReport } from './pause/report.js'
import {
  bullmqReport,
  filesReport,
  remoteReport,
  runsReport,
  savesReport,
  sizeReport,
  threadReport,
  turnsReport,
} from './report.js'
import { Samples } from './samples.js'
import { sizes } from './size.js'

const { values } = parseArgs({
  options: {
    rounds: { type: 'string', default: '9' },
    only: { type: 'string' },
    smoke: { type: 'boolean' },
    write: { type: 'boolean' },
  },
})
const rounds = values.smoke ? 1 : Number(values.rounds)
if (!(rounds >= 1) || (values.smoke && values.write)) {
  throw new Error('--rounds takes a number, and the figures of --smoke are not worth a --write.')
}

const fileOf = (path) => new URL(path, import.meta.url)
const versionOf = (name) =>
  `${name} ${JSON.parse(readFileSync(fileOf(`node_modules/${name.toLowerCase()}/package.json`))).version}`
const peers = () => PEERS.map(versionOf)
const chromium = () =>
  `Chromium ${/\d+/.exec(execFileSync(pathOf('chromium'), ['--version'], { stdio: 'pipe' }))}`

function redis() {
  const { command, env } = redisProgram()
  return `Redis ${/v=(\S+)/.exec(execFileSync(command, ['-v'], { env }))[1]}`
}

/** For each part: how a round is taken, its tables, and what gives the versions of others' code in it. */
const PARTS = {
  libraries: [librariesRound, librariesReport, peers],
  'page-libraries': [pageLibrariesRound, pageLibrariesReport, chromium],
  runs: [runsRound, runsReport],
  threads: [threadsRound, threadReport, chromium],
  remote: [scriptRound('remote'), remoteReport],
  bullmq: [scriptRound('bullmq'), bullmqReport, () => versionOf('BullMQ'), redis],
  saves: [scriptRound('saves'), savesReport, chromium],
  files: [scriptRound('files'), filesReport, chromium],
  turns: [scriptRound('turns'), turnsReport],
  lists: [scriptRound('lists'), listsReport, chromium],
  pause: [scriptRound('pause'), pauseReport],
}
const parts = Object.keys(PARTS).filter((part) => part === (values.only ?? part))
if (!parts.length) throw new Error(`--only takes one of: ${Object.keys(PARTS).join(', ')}.`)

const samples = new Samples()
function record(key, value) {
  console.error(key.join(' / '), JSON.stringify(value))
  samples.add(key, value)
}
for (let round = 0; round < rounds; round++) {
  console.error(`Round ${round + 1} of ${rounds}`)
  for (const part of parts) await PARTS[part][0](round, values.smoke ? 0.02 : 1, record)
}

const taken = rounds > 1 ? `Medians of ${rounds} rounds` : 'One round'
const setUp = `${taken}. ${availableParallelism()} cores of an ${cpus()[0].model}, Node ${process.versions.node}`

/** Prints a part of docs/performance.md, and with --write puts it between its marks there. */
function publish(mark, text) {
  console.log(text)
  if (!values.write) return
  const page = fileOf('../docs/performance.md')
  const marked = new RegExp(`(?<=<!-- ${mark} -->)[^]*(?=<!-- /${mark} -->)`)
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(marked, () => `\n\n${text}\n\n`),
  )
}

for (const part of parts) {
  const [, report, ...versions] = PARTS[part]
  const heading = [setUp, ...versions.flatMap((versionsOf) => versionsOf())].join(', ')
  // The page has this table for more than one version of Node.
  const mark = part === 'libraries' ? `libraries ${parseInt(process.versions.node)}` : part
  publish(mark, `${heading}.\n\n${report(samples)}`)
}
publish('sizes', sizeReport(await sizes()))
