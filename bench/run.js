// Usage: pnpm bench [--rounds 3] [--only threads|remote|bullmq|saves|files|turns|lists|pause] [--smoke] [--write]
import { readFileSync, writeFileSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { execFileSync } from 'node:child_process'
import { parseArgs } from 'node:util'
import { pathOf } from '../scripts/browsers.js'
import { redisProgram } from '../scripts/redis.js'
import { nodeRound, partRound, PEERS, webRound } from './collect.js'
import { listsReport } from './lists/report.js'
import { pauseReport } from './pause/report.js'
import {
  bullmqReport,
  filesReport,
  remoteReport,
  savesReport,
  sizeReport,
  threadReport,
  turnsReport,
} from './report.js'
import { Samples } from './samples.js'
import { sizes } from './size.js'

const { values } = parseArgs({
  options: {
    rounds: { type: 'string', default: '3' },
    only: { type: 'string' },
    smoke: { type: 'boolean' },
    write: { type: 'boolean' },
  },
})
const rounds = values.smoke ? 1 : Number(values.rounds)
if (!(rounds >= 1) || (values.smoke && values.write)) {
  throw new Error('--rounds takes a number, and the figures of --smoke are not worth a --write.')
}

const parts = ['threads', 'remote', 'bullmq', 'saves', 'files', 'turns', 'lists', 'pause'].filter(
  (part) => part === (values.only ?? part),
)
if (!parts.length)
  throw new Error('--only takes threads, remote, bullmq, saves, files, turns, lists or pause.')

const samples = new Samples()
function record(key, value) {
  console.error(key.join(' / '), JSON.stringify(value))
  samples.add(key, value)
}
for (let round = 0; round < rounds; round++) {
  console.error(`Round ${round + 1} of ${rounds}`)
  const scale = values.smoke ? 0.02 : 1
  for (const part of parts) if (part !== 'threads') partRound(part, scale, record)
  if (!parts.includes('threads')) continue
  nodeRound(round, scale, record)
  await webRound(round, scale, record)
}

const fileOf = (path) => new URL(path, import.meta.url)
const versionOf = (name) =>
  JSON.parse(readFileSync(fileOf(`node_modules/${name.toLowerCase()}/package.json`))).version
const chromium = String(execFileSync(pathOf('chromium'), ['--version'], { stdio: 'pipe' })).match(
  /\d+/,
)
const peers = PEERS.map((name) => `${name} ${versionOf(name)}`).join(', ')
const taken = rounds > 1 ? `Medians of ${rounds} rounds` : 'One round'
const setUp = `${taken}, with the range in brackets. ${availableParallelism()} cores of an ${cpus()[0].model}, Node ${process.versions.node}`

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

if (parts.includes('threads')) {
  publish('threads', `${setUp}, Chromium ${chromium}; ${peers}.\n\n${threadReport(samples)}`)
}
if (parts.includes('remote')) publish('remote', `${setUp}.\n\n${remoteReport(samples)}`)
if (parts.includes('bullmq')) {
  const { command, env } = redisProgram()
  const redis = /v=(\S+)/.exec(execFileSync(command, ['-v'], { env }))[1]
  const versions = `BullMQ ${versionOf('bullmq')}, Redis ${redis}`
  publish('bullmq', `${setUp}, ${versions}.\n\n${bullmqReport(samples)}`)
}
if (parts.includes('saves')) {
  publish('saves', `${setUp}, Chromium ${chromium}.\n\n${savesReport(samples)}`)
}
if (parts.includes('files')) {
  publish('files', `${setUp}, Chromium ${chromium}.\n\n${filesReport(samples)}`)
}
if (parts.includes('turns')) publish('turns', `${setUp}.\n\n${turnsReport(samples)}`)
if (parts.includes('lists')) {
  publish('lists', `${setUp}, Chromium ${chromium}.\n\n${listsReport(samples)}`)
}
if (parts.includes('pause')) publish('pause', `${setUp}.\n\n${pauseReport(samples)}`)
publish('sizes', sizeReport(await sizes()))
