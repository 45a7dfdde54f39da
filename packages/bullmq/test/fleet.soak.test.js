// Three working machines and a Redis, each a real process, under random faults. RUNS and SEED set the length and the dice.
import { diskFiles } from '@meanwhile/remote/files'
import { activeRuns } from '@meanwhile/remote/server'
import { appendFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { PERSISTENT } from '../../../scripts/redis.js'
import { randomFrom } from '../../core/test/soak/mix.js'
import { fileOf, get, scratchFolder, sha } from '../../remote/test/support/file-cases.js'
import { listOf } from '../../remote/test/support/list-cases.js'
import { expectWhole, fleetOf, range, reader, sleep, until } from './support/fleet.js'

const RUNS = Number(process.env.RUNS ?? 1500)
const SEED = Number(process.env.SEED ?? 1)
const LOCK_MS = 2000
const AT_ONCE = 4
const LIMITS = { keepEnded: 4000 }
/** Those of the owner who has files. A download must outlast an outage of Redis. */
const CAPPED = { running: 2, keepEnded: 15_000, upload: 15_000 }

function planOf(below, mark) {
  return {
    mark,
    isServed: !below(4),
    key: below(4) ? undefined : `key ${mark}`,
    attempts: below(3) ? 1 : 3,
    count: below(2) * below(6),
    asks: !below(5),
    steer: ['cancel', 'pause'][below(12)],
    steerAfter: below(300),
    // With a save point, and chunks that differ on each attempt.
    rows: below(2) * (1 + below(40)),
    // It is uploaded, and comes back as a download.
    fileSize: below(20) ? 0 : 20_000 + below(2e6),
  }
}

function checkPlain(plan, { status, result, chunks }, started, what) {
  // Each hand-over gives an attempt back, and a deploy has three.
  const most = plan.isServed || plan.attempts === 1 ? 1 : plan.attempts + 3
  expect(started, what).toBeLessThanOrEqual(most)
  expect(chunks, what).toEqual(range(status === 'completed' ? plan.count : chunks.length))
  if (status !== 'completed') return
  expect(result, what).toEqual(plan.asks ? `answer ${plan.mark}` : plan.count)
}

function checkResumable({ rows, asks }, { status, result, error, chunks }, what) {
  if (result) expectWhole(chunks, result, status === 'completed' ? rows : result.row, what)
  else
    expect(
      chunks.map(([row]) => row),
      what,
    ).toEqual(range(chunks.length))
  if (status === 'completed')
    expect(result.answer, what).toBe(asks ? `answer ${rows >> 1}` : undefined)
  // Once it has a save, only its own deaths can end it.
  if (error && chunks.length) expect(error.message, what).toMatch(/3 deaths/)
}

/** Gives the digest of a download. The server cannot answer while Redis is down. */
async function digestAt(url) {
  let response
  await until(async () => (response = await get(url, { user: 'bob' })).status < 500)
  return sha(await response.blob())
}

/** An event comes again only if its listener has died. */
async function checkEvents(eventLog, plans, ends, deaths) {
  const accepted = plans.filter(({ key, mark }) => key && ends[mark].isAccepted)
  let heard
  function unheard() {
    const events = readFileSync(eventLog, 'utf8').split('\n').slice(0, -1).map(JSON.parse)
    heard = events.filter(({ type, key }) => type === 'ended' && key)
    const told = new Set(heard.map(({ key, status }) => `${key} ${status}`))
    return accepted.filter(({ key, mark }) => !told.has(`${key} ${ends[mark].status}`))
  }
  await expect.poll(unheard, { interval: 500 }).toEqual([])
  const repeated = heard.length - new Set(heard.map(({ key }) => key)).size
  expect(repeated).toBeLessThanOrEqual(deaths)
  return { events: accepted.length, repeated }
}

/** A list may skip states, but shows no wrong end, no run of another owner, and in the end none as active. */
async function checkList(list, ends, isOwn) {
  await until(() => list.runs.every(({ state }) => !state.active))
  const rows = [...new Set(list.history.flat())]
  const isWrong = ({ title, state }) =>
    !isOwn(title) || !(state.active || state.status === ends[title].status)
  expect(rows.filter(isWrong)).toEqual([])
  expect(rows.some(({ state }) => state.status === 'completed')).toBe(true)
}

test(
  `${RUNS} runs under faults, seed ${SEED}: none is lost, doubled or hung`,
  { timeout: 240_000 + 60 * RUNS },
  async () => {
    const [dice, faultDice] = [randomFrom(SEED), randomFrom(SEED + 1e6)]
    const plans = range(RUNS).map((mark) => planOf(dice, mark))
    const fleet = await fleetOf(PERSISTENT)
    const { log, server, redis } = fleet
    const { folder, names } = scratchFolder()
    const eventLog = join(scratchFolder().folder, 'events')
    const newMachine = () =>
      fleet.machine({ lockDuration: LOCK_MS, pool: { runsPerThread: AT_ONCE }, folder, eventLog })
    const machines = await Promise.all(range(3).map(newMachine))
    const queue = fleet.queue({ limits: LIMITS })
    // The fast path for small ends is only for runs that are kept for long.
    const lasting = fleet.queue()
    const page = (await fleet.web({ limits: LIMITS })).page('ann', { giveUpAfter: 60_000 })
    const capped = await fleet.web({
      limits: CAPPED,
      files: diskFiles(folder),
      onRun: ({ type, key, status }) =>
        appendFileSync(eventLog, `${JSON.stringify({ type, key, status })}\n`),
    })
    const bob = capped.page('bob', { giveUpAfter: 60_000 })
    // Each is another tab than the one that starts the runs.
    const [annsList, bobsList] = ['ann', 'bob'].map((user) => listOf(capped.page(user)))
    let mostAtWork = 0
    async function countAtWork() {
      const runs = await activeRuns(capped.handler, 'bob').catch(() => [])
      mostAtWork = Math.max(mostAtWork, runs.filter(({ startedAt }) => startedAt).length)
    }
    const counting = setInterval(countAtWork, 100)
    onTestFinished(() => clearInterval(counting))
    const anyMachine = () => faultDice(3)
    const orphans = []
    let exposed = 0

    const FAULTS = {
      async kill() {
        const at = anyMachine()
        exposed += AT_ONCE
        await machines[at].kill()
        machines[at] = await newMachine()
      },
      async killAll() {
        exposed += 3 * AT_ONCE
        await Promise.all(machines.map(({ kill }) => kill()))
        await sleep(faultDice(1.5 * LOCK_MS))
        machines.splice(0, 3, ...(await Promise.all(range(3).map(newMachine))))
      },
      async deploy() {
        for (const at of range(3)) {
          exposed += AT_ONCE
          machines[at].signal('SIGTERM')
          await machines[at].exited
          machines[at] = await newMachine()
        }
      },
      async freeze() {
        const { signal } = machines[anyMachine()]
        exposed += AT_ONCE
        signal('SIGSTOP')
        await sleep(LOCK_MS / 2 + faultDice(1.5 * LOCK_MS))
        signal('SIGCONT')
      },
      async restartRedis() {
        // The outage is short, but a busy machine can stretch it past the lock.
        exposed += 3 * AT_ONCE
        await server.kill()
        await server.start()
      },
      async cut() {
        for (let turn = 0; turn < 10; turn++) {
          await redis.client('KILL', 'TYPE', turn % 3 ? 'normal' : 'pubsub')
          await sleep(faultDice(150))
        }
      },
      async killCaller() {
        const runs = range(20).map(() => {
          const mark = `orphan ${orphans.length}`
          orphans.push(mark)
          return {
            job: 'tick',
            key: faultDice(2) ? mark : undefined,
            input: { log, mark, count: 2 },
          }
        })
        const caller = await fleet.caller(runs, { abandonAfter: 500, limits: LIMITS })
        await sleep(faultDice(80))
        await caller.kill()
      },
    }

    const ends = []
    async function play(plan) {
      const { mark, isServed, key, attempts, count, asks, steer, steerAfter, rows, fileSize } = plan
      const name = rows ? 'rows' : 'tick'
      const file = fileSize && fileOf(fileSize)
      const title = isServed || file ? `${mark}` : undefined
      const source = mark % 2 || key ? queue : lasting
      const job = isServed ? page.job(name, { key }) : source.job(name, { key, attempts })
      const controller = reader({ ask: (question) => `answer ${question}` })
      const input = rows
        ? { count: rows, asksAt: asks && rows >> 1, ms: 4 * (mark % 3) }
        : { count, asks, ms: 3 }
      const run = file
        ? controller.start(bob.job('copy', { key }), { log, mark, file }, { title })
        : controller.start(job, { log, mark, ...input }, { title })
      const timer = setTimeout(() => {
        if (steer) controller[steer]()
        if (steer === 'pause') setTimeout(() => controller.resume(), 20)
      }, steerAfter)
      const end = await run
      clearTimeout(timer)
      // A run that was cancelled at once, or refused, may never have reached Redis.
      const isAccepted = end.status === 'completed' || end.error?.code === 'RUN_LOST'
      ends[mark] = { ...end, chunks: controller.chunks, isAccepted }
      if (file && end.status === 'completed')
        expect(await digestAt(end.result.url)).toBe(await sha(file))
    }
    let next = 0
    let gate
    const faults = []
    let faulting = Promise.resolve()
    async function work() {
      while (next < RUNS) {
        const plan = plans[next++]
        if (plan.mark % 200 === 100) {
          // Each kind once, and then at random. The runs that follow wait, so that no fault finds the queue empty.
          const names = Object.keys(FAULTS)
          const name = names[faults.length] ?? names[faultDice(names.length)]
          faults.push(name)
          const earlier = faulting
          faulting = earlier.then(FAULTS[name])
          gate = earlier
        }
        await gate
        await play(plan)
      }
    }
    await Promise.all(range(60).map(work))
    await faulting

    const starts = new Map()
    for (const line of fleet.lines()) starts.set(line, (starts.get(line) ?? 0) + 1)
    const tally = {}
    let resumed = 0
    for (const plan of plans) {
      const { status, error, chunks } = ends[plan.mark]
      const started = starts.get(`${plan.mark}`) ?? 0
      const what = JSON.stringify({ ...plan, status, started, error: error?.message })
      const outcome = error?.code ?? status
      tally[outcome] = (tally[outcome] ?? 0) + 1
      if (plan.fileSize) expect(started, what).toBeLessThanOrEqual(1)
      else if (plan.rows) checkResumable(plan, ends[plan.mark], what)
      else checkPlain(plan, ends[plan.mark], started, what)
      if (plan.rows && new Set(chunks.map(([, attempt]) => attempt)).size > 1) resumed++
      if (status === 'completed') expect(started, what).toBeGreaterThan(0)
      else if (status === 'cancelled') expect(plan.steer, what).toBe('cancel')
      else if (outcome === 'UNREACHABLE') expect(started, what).toBe(0)
      else expect(error.message, what).toMatch(/worker (died|shut down)/)
    }
    expect(tally.RUN_LOST ?? 0).toBeLessThanOrEqual(exposed)
    expect(resumed).toBeGreaterThan(0)
    expect(orphans.filter((mark) => starts.get(mark) > 1)).toEqual([])
    expect(
      machines.flatMap(({ errors }) => errors).filter(({ code }) => code !== 'UNREACHABLE'),
    ).toEqual([])

    expect(mostAtWork).toBe(CAPPED.running)
    await checkList(annsList, ends, (mark) => !plans[mark].fileSize)
    await checkList(bobsList, ends, (mark) => plans[mark].fileSize)
    const events = await checkEvents(eventLog, plans, ends, exposed)
    await expect.poll(names, { interval: 500 }).toEqual([])

    // The last start sets how long BullMQ keeps its jobs.
    await queue.job('echo').run()
    await until(async () => !(await redis.keys('*meanwhile:key:*')).length)
    await fleet.counts({})
    async function strayOf(key) {
      const record = key.replace(':chunks:', ':run:')
      const state = record.includes(':run:') ? await redis.hget(record, 'state') : undefined
      const isKeptLong = /"keepEnded":3600000/.test(state) && /"stage":"ended"/.test(state)
      return key.endsWith(':due:1') || isKeptLong || (await redis.pttl(key)) !== -1
        ? []
        : `${key} ${state}`
    }
    const strays = async () => (await Promise.all((await fleet.leftovers()).map(strayOf))).flat()
    await expect.poll(strays, { timeout: 30_000, interval: 500 }).toEqual([])
    const again = [...starts.values()].filter((count) => count > 1).length
    console.log({ ...tally, again, resumed, ...events, faults: faults.length })
  },
)
