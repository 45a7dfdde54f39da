// Usage: node measure.js <scale>. Prints the figures of a caller, its workers and one Redis on loopback.
import { bullQueue } from '@meanwhile/bullmq'
import { Controller } from '@meanwhile/core'
import { Queue, QueueEvents } from 'bullmq'
import { Redis } from 'ioredis'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { startRedis } from '../../scripts/redis.js'
import { median, range, sleep } from '../measures.js'
import { cancels, watch } from '../remote/watching.js'
import { commandsOf } from './commands.js'

const scale = Number(process.argv[2])
const scaled = (count) => Math.ceil(count * scale)

const server = await startRedis()
const { connection } = server
const redis = new Redis(connection)
const KINDS = ['own', 'plain', 'pooled']
let names = 0

/** A new queue, with each worker in a process of its own. */
async function fleetOf(kind, atOnce, count = 1) {
  const name = `bench${++names}`
  const args = [kind, name, server.port, atOnce]
  const machines = range(count).map(() => fork(new URL('machine.js', import.meta.url), args))
  await Promise.all(machines.map((machine) => once(machine, 'message')))
  const stop = () => Promise.all(machines.map((machine) => (machine.kill(), once(machine, 'exit'))))
  if (kind !== 'own') {
    const queue = new Queue(name, { connection }).setMaxListeners(0)
    const events = new QueueEvents(name, { connection }).setMaxListeners(0)
    await events.waitUntilReady()
    return {
      run: async () => (await queue.add('nothing', 0)).waitUntilFinished(events),
      close: () => Promise.all([queue.close(), events.close()]).then(stop),
    }
  }
  const queue = bullQueue(name, { connection })
  const run = () => queue.job('nothing').run(0)
  return { name, queue, run, close: () => queue.close({ force: true }).then(stop) }
}

/** Runs a second, each awaited by its caller. */
async function rateOf(run, count, inFlight) {
  let left = count
  const start = performance.now()
  await Promise.all(
    range(inFlight).map(async () => {
      while (left-- > 0) await run()
    }),
  )
  return (1000 * count) / (performance.now() - start)
}

const redisCpuMs = async () =>
  [...(await redis.info('cpu')).matchAll(/used_cpu_(?:sys|user):(.+)/g)].reduce(
    (sum, [, seconds]) => sum + 1000 * seconds,
    0,
  )

/** They take turns, so that all see the same machine. The first turn warms up. */
async function throughput(label, atOnce, inFlight) {
  const count = scaled(inFlight > 1 ? 60 * atOnce + 1000 : 300)
  const all = []
  for (const kind of KINDS) {
    all.push({ kind, fleet: await fleetOf(kind, scaled(atOnce)), rates: [], cpu: [] })
  }
  for (let turn = 0; turn < 4; turn++) {
    for (const { fleet, rates, cpu } of all) {
      const before = await redisCpuMs()
      rates.push(await rateOf(fleet.run, count, inFlight))
      cpu.push(((await redisCpuMs()) - before) / count)
    }
  }
  for (const { fleet } of all) await fleet.close()
  return Object.fromEntries(
    all.flatMap(({ kind, rates, cpu }) => [
      [`${label}:${kind}`, median(rates.slice(1))],
      [`${label}:${kind}CpuMs`, median(cpu.slice(1))],
    ]),
  )
}

async function cancelling() {
  const fleet = await fleetOf('own', 1)
  return cancels(fleet.queue.job('loop'), scaled(50)).finally(fleet.close)
}

async function scaling() {
  const rates = []
  for (const count of [1, 2]) {
    const fleet = await fleetOf('own', 1, count)
    const run = () => fleet.queue.job('crunch').run(scaled(1e8))
    await rateOf(run, 4, 4)
    rates.push(await rateOf(run, 40, 40))
    await fleet.close()
  }
  return { twoWorkers: rates[1] / rates[0] }
}

/** One typical run, while so many others report ten times a second to a caller of their own. */
async function crowd(label, others) {
  const fleet = await fleetOf('own', others + 1)
  const otherCaller = bullQueue(fleet.name, { connection })
  await Promise.all(range(others).map(() => watch(otherCaller.job('reporting'))))
  const [cpuBefore, start] = [await redisCpuMs(), performance.now()]
  await sleep(scaled(5000))
  const redisLoad = ((await redisCpuMs()) - cpuBefore) / (performance.now() - start)
  const run = () => new Controller({ chunk() {} }).start(fleet.queue.job('typical'), 0)
  const counts = await commandsOf(server.port, 'typical', run)
  await otherCaller.close({ force: true })
  await fleet.close()
  return {
    [`${label}:sent`]: counts.sent,
    [`${label}:inside`]: counts.inside,
    [`${label}:load`]: redisLoad,
  }
}

const figures = {
  ...(await throughput('fifty', 50, 200)),
  ...(await throughput('one', 1, 200)),
  ...(await throughput('inTurn', 1, 1)),
  ...(await cancelling()),
  ...(await scaling()),
  ...(await crowd('alone', 0)),
  ...(await crowd('crowded', scaled(500))),
}
console.log(JSON.stringify(figures))
redis.disconnect()
await server.close()
