// Usage: node measure.js <scale>. Prints what save points cost, on a queue and in a page, and what they save.
import { bullQueue } from '@meanwhile/bullmq'
import { Controller } from '@meanwhile/core'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { bundle } from '../../packages/core/test/browser/build.js'
import { openPage } from '../../packages/core/test/browser/remote-page.js'
import { startRedis } from '../../scripts/redis.js'
import { commandsOf } from '../bullmq/commands.js'
import { median, sleep } from '../measures.js'
import { costs } from './costs.js'

const scale = Number(process.argv[2])
const server = await startRedis()
const queue = bullQueue('saves', { connection: server.connection })
const folder = mkdtempSync(join(tmpdir(), 'meanwhile-bench-'))
const pathOf = (file) => join(import.meta.dirname, file)

async function newMachine({ lockDuration = 30_000, idleTimeout = 60_000 } = {}) {
  const child = fork(pathOf('machine.js'), [server.port, lockDuration, idleTimeout])
  const exited = once(child, 'exit')
  await once(child, 'message')
  return { stop: (signal) => (child.kill(signal), exited) }
}

/** Stops the worker that has a run, again and again, while another is idle. */
async function stops(signal, settings) {
  const log = join(folder, signal)
  writeFileSync(log, '')
  const rowsOf = (attempt) =>
    readFileSync(log, 'utf8')
      .split('\n')
      .slice(0, -1)
      .map(JSON.parse)
      .filter((each) => each.attempt === attempt)
  async function firstRowOf(attempt) {
    while (!rowsOf(attempt).length && controller.active) await sleep(100)
    return rowsOf(attempt)[0]
  }
  let machine = await newMachine(settings)
  const controller = new Controller()
  const ended = controller.start(queue.job('logged'), log)
  const [gaps, repeats] = [[], []]
  await firstRowOf(1)
  const count = Math.ceil(10 * scale)
  for (let attempt = 1; attempt <= count; attempt++) {
    const idle = await newMachine(settings)
    // At different moments of the second between two saves.
    await sleep(1000 + (1000 * attempt) / count)
    const stoppedAt = Date.now()
    await machine.stop(signal)
    const first = await firstRowOf(attempt + 1)
    const repeated = rowsOf(attempt).filter(({ row }) => row >= first.row)
    gaps.push(first.at - stoppedAt)
    repeats.push(repeated.length && repeated.at(-1).at - repeated[0].at + 5)
    machine = idle
  }
  controller.cancel()
  await ended
  await machine.stop('SIGKILL')
  return {
    gapMs: median(gaps),
    longestGapMs: Math.max(...gaps),
    repeatedMs: median(repeats),
    mostRepeatedMs: Math.max(...repeats),
  }
}

async function onQueue() {
  const machine = await newMachine()
  const figures = await costs((name) => queue.job(name), scale)
  for (const [name, everyMs] of [
    ['seldom', 1000],
    ['often', 0],
  ]) {
    const run = () => queue.job('paced').run({ ms: 4500 * scale, everyMs })
    figures[name] = (await commandsOf(server.port, 'paced', run)).sent
  }
  await machine.stop('SIGKILL')
  return figures
}

async function inPage() {
  const site = {
    '/page.js': await bundle(pathOf('page.js')),
    '/worker.js': await bundle(pathOf('worker.web.js')),
  }
  const page = await openPage('chromium', site, {}, 600_000)
  return page.ask(scale).finally(page.close)
}

const parts = {
  queue: await onQueue(),
  deploy: await stops('SIGTERM'),
  cold: await stops('SIGTERM', { idleTimeout: 100 }),
  crash: await stops('SIGKILL', { lockDuration: 2000 }),
  page: await inPage(),
}
const figures = Object.entries(parts).flatMap(([part, own]) =>
  Object.entries(own).map(([name, figure]) => [`${part}:${name}`, figure]),
)
console.log(JSON.stringify(Object.fromEntries(figures)))
await server.close()
rmSync(folder, { recursive: true })
