// Usage: node measure.js <scale>. Prints the figures of a client and a server on loopback.
import { connect } from '@meanwhile/remote'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { median, range, sleep } from '../measures.js'
import { cancels, watch } from './watching.js'

const scale = Number(process.argv[2])
const scaled = (count) => Math.ceil(count * scale)

const child = fork(new URL('server.js', import.meta.url), { execArgv: ['--expose-gc'] })
const url = `http://127.0.0.1:${(await once(child, 'message'))[0]}`
const health = async () => (child.send(0), (await once(child, 'message'))[0])
const pageOf = (path, user) => connect(url + path, { headers: { user } })
const server = pageOf('/jobs', 'one')

/** The two take turns, so that both see the same machine. */
async function roundTrips() {
  const nothing = server.job('nothing')
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '[0]' }
  const ways = {
    runMs: () => nothing.run(0),
    fetchMs: async () => (await fetch(`${url}/bare`, init)).json(),
  }
  const times = { runMs: [], fetchMs: [] }
  for (let turn = 0; turn < scaled(20); turn++) {
    for (const [name, way] of Object.entries(ways)) {
      const start = performance.now()
      for (let n = 0; n < 200; n++) await way()
      times[name].push((performance.now() - start) / 200)
    }
  }
  const start = performance.now()
  const count = scaled(2000)
  for (let n = 0; n < 5; n++) await Promise.all(range(count).map(ways.runMs))
  const burstRate = (5000 * count) / (performance.now() - start)
  return { runMs: median(times.runMs), fetchMs: median(times.fetchMs), burstRate }
}

/** Five times, 1,000 runs are started at once, watched for two seconds while they report, and cancelled. */
async function crowd(name, pageCount) {
  const pages = range(pageCount).map((n) => pageOf('/many', `user ${n}`))
  const seen = []
  await health()
  while (seen.length < Math.max(2, scaled(5))) {
    const jobs = range(scaled(1000)).map((n) => pages[n % pageCount].job('reporting'))
    const runs = await Promise.all(jobs.map(watch))
    await sleep(scaled(2000))
    for (const { controller } of runs) controller.cancel()
    await Promise.all(runs.map(({ run }) => run))
    // Until idle connections have closed.
    await sleep(scaled(5000))
    seen.push(await health())
  }
  return {
    [`${name}StallMs`]: Math.max(...seen.map(({ stallMs }) => stallMs)),
    [`${name}FirstMb`]: seen[0].heapMb,
    [`${name}LastMb`]: seen.at(-1).heapMb,
  }
}

const figures = { ...(await roundTrips()), ...(await cancels(server.job('loop'), scaled(50))) }
Object.assign(figures, await crowd('onePage', 1), await crowd('manyPages', scaled(1000)))
console.log(JSON.stringify(figures))
child.disconnect()
