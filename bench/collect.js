// Takes every measure once for each contender, each in a fresh process or browser.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { PROFILES } from '../packages/core/test/browser/profiles.js'
import { openPage } from '../packages/core/test/browser/remote-page.js'
import { flood } from './web/flood.js'
import { buildSite } from './web/site.js'

export const POOLS = ['piscina', 'tinypool', 'poolifier', 'workerpool']
export const PEERS = [...POOLS, 'Comlink']
const LIBRARIES = ['Meanwhile', ...PEERS]
export const FLOOR = 'The lean pool'
export const WITH_FLOOR = [...LIBRARIES, FLOOR]
const ALL = [...LIBRARIES, 'postMessage']
const OWN = ['Meanwhile', 'Meanwhile, processes']

export const OPTIONS = ['timeout', 'signal', 'onProgress']

const LARGE = [
  ['largeResult', 1, ['Meanwhile', 'Comlink']],
  ['wideResult', 1, ['Meanwhile', 'Comlink']],
  ['largeInput', 1, ['Meanwhile', 'Comlink']],
  ['chunks', 1, ['Meanwhile']],
]

/** What a run itself costs: [measure, threads, contenders, samples in a round] */
const RUNS = [
  ['matrix', 1, WITH_FLOOR],
  ...OPTIONS.map((name) => [`burstWith:${name}`, 1, ['Meanwhile']]),
  ['oneByOneWith:timeout', 1, ['Meanwhile']],
  ['items', 2, LIBRARIES],
  ['firstResult', 1, ALL, 3],
  ['afterCancel', 1, ['Meanwhile', 'piscina', 'tinypool']],
]

const NODE = [
  ['idle', 1, ['Meanwhile']],
  ...LARGE,
  ['uneven', 2, ['Meanwhile', 'postMessage']],
  // poolifier cannot transfer a result.
  ['transfer', 1, ALL.filter((name) => name !== 'poolifier'), 3],
  ['reporting', 1, OWN],
  ['events', 1, ['workerpool']],
  ['cancel', 1, OWN],
  ['time1m', 1, ['Meanwhile']],
  ['priorities1m', 1, ['Meanwhile']],
  ['memory1m', 1, ['Meanwhile']],
]

const WEB_ALL = ['Meanwhile', 'Comlink', 'workerpool']
const WEB_COMMON = [
  ['items', 2, WEB_ALL],
  ['reporting', 1, ['Meanwhile']],
  ['events', 1, ['workerpool']],
  ['cancel', 1, ['Meanwhile']],
  ...LARGE,
]
const withMatrix = (measure) => [[measure, 1, WEB_ALL], [measure, 2, WEB_ALL], ...WEB_COMMON]
const WEB = {
  isolated: withMatrix('matrix'),
  ordinary: withMatrix('matrix:Two numbers'),
  'strict CSP': [['reporting', 1, ['Meanwhile']]],
}

/** A different contender goes first in each round. */
export const rotated = (list, round) => list.map((_, at) => list[(at + round) % list.length])

/** A smoke run only shows that each measure and each contender works, so the peers take turns. */
export function fewOf(contenders, turn, scale) {
  const hasAllPeers = contenders === LIBRARIES || contenders === WITH_FLOOR
  const isKept = (each) => !PEERS.includes(each) || each === PEERS[turn % PEERS.length]
  return scale < 1 && hasAllPeers ? contenders.filter(isKept) : contenders
}

function measureInNode(plan, round, scale, record) {
  for (const [turn, [measure, threads, all, samples = 1]] of plan.entries()) {
    const contenders = fewOf(all, turn, scale)
    for (let sample = 0; sample < Math.ceil(samples * scale); sample++) {
      for (const contender of rotated(contenders, round + sample)) {
        const args = [
          '--expose-gc',
          join(import.meta.dirname, 'node/measure.js'),
          measure,
          contender,
          threads,
          scale,
        ]
        record(
          ['node', measure, threads, contender],
          JSON.parse(execFileSync(process.execPath, args)),
        )
      }
    }
  }
}

export const runsRound = (...args) => measureInNode(RUNS, ...args)

export async function threadsRound(round, scale, record) {
  measureInNode(NODE, round, scale, record)
  await webRound(round, scale, record)
  for (const script of ['real-workers', 'values']) {
    const args = ['--expose-gc', join(import.meta.dirname, `node/${script}.js`), scale]
    record(['node', script], JSON.parse(execFileSync(process.execPath, args)))
  }
}

/** For the parts that one script measures. */
export const scriptRound = (part) => (round, scale, record) => {
  const args = [join(import.meta.dirname, part, 'measure.js'), scale]
  record([part], JSON.parse(execFileSync(process.execPath, args)))
}

let site

async function webRound(round, scale, record) {
  site ??= await buildSite()
  for (const [profile, plan] of Object.entries(WEB)) {
    for (const contender of rotated(WEB_ALL, round)) {
      const own = plan.filter(([, , contenders]) => contenders.includes(contender))
      if (!own.length) continue
      const page = await openPage('chromium', site, PROFILES[profile].headers, 300_000)
      try {
        for (const [measure, threads] of own) {
          record(
            [profile, measure, threads, contender],
            await page.ask({ measure, contender, threads, scale }),
          )
        }
      } finally {
        await page.close()
      }
    }
  }
  for (const framework of ['react', 'vue', 'svelte']) {
    record(['ordinary', 'flood', 1, framework], await flood(framework, scale))
  }
}
