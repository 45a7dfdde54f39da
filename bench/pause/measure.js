// Usage: node measure.js <scale>
import { createThread } from '@meanwhile/core'
import { nodeProcesses } from '@meanwhile/core/node'
import { readdirSync, readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import { bundle } from '../../packages/core/test/browser/build.js'
import { openPage } from '../../packages/core/test/browser/remote-page.js'
import { BROWSERS } from '../../scripts/browsers.js'
import { median } from '../measures.js'
import { stepsOn } from './steps.js'

const scale = Number(process.argv[2])
const pathOf = (file) => `${import.meta.dirname}/${file}`

/** The processor time so far of a process and all below it, in milliseconds. Linux only. */
function cpuMsOf(pid) {
  const tasks = readdirSync(`/proc/${pid}/task`).map((task) => `/proc/${pid}/task/${task}`)
  const children = tasks.flatMap(
    (task) => readFileSync(`${task}/children`, 'utf8').match(/\d+/g) ?? [],
  )
  const [user, system] = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .split(') ')[1]
    .split(' ')
    .slice(11)
  return children.reduce((sum, child) => sum + cpuMsOf(child), 10 * (Number(user) + Number(system)))
}

/** The median of several stretches, since a browser has chores of its own. */
async function percentOfCore() {
  const percents = []
  while (percents.length < 5 * scale) {
    const before = cpuMsOf(process.pid)
    await sleep(3000 * scale)
    percents.push((cpuMsOf(process.pid) - before) / (30 * scale))
  }
  return median(percents)
}

async function measure(step) {
  const times = { pause: [], resume: [] }
  await step('start')
  while (times.pause.length < 30 * scale) {
    for (const name in times) times[name].push(await step(name))
    if (times.pause.includes(null)) throw new Error('A synchronous loop cannot pause here.')
  }
  await step('pause')
  const paused = await percentOfCore()
  await step('cancel')
  return {
    pause: median(times.pause),
    longestPause: Math.max(...times.pause),
    resume: median(times.resume),
    longestResume: Math.max(...times.resume),
    paused,
    idle: await percentOfCore(),
  }
}

const figures = {}
function add(place, own) {
  for (const [field, value] of Object.entries(own)) figures[`${place} ${field}`] = value
}

const thread = createThread(nodeProcesses(pathOf('worker.js')))
add('processes', await measure(stepsOn(thread.job('loop'))))
await thread.close()

const site = {
  '/page.js': await bundle(pathOf('page.js')),
  '/worker.js': await bundle(pathOf('worker.js')),
}
for (const browser of Object.keys(BROWSERS)) {
  const page = await openPage(browser, site)
  add(browser, await measure(page.ask).finally(page.close))
}
console.log(JSON.stringify(figures))
