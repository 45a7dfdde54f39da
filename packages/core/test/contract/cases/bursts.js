// Quick runs are sent ahead to a busy thread. None of this may be seen from outside.
import { expect } from 'chai'
import { Tally } from '../classes.js'
import { heatUp, onThreads, range, sharesMemory, rejection, test, watched } from '../harness.js'
import { nested, spin } from '../jobs.js'

const quick = (pool, ids) => ids.map((id) => pool.job('note').run({ id }))

test('a burst gives each run its own result, and runs each once, in order @batches @scheduler', async ({
  pool,
  job,
}) => {
  expect(await Promise.all(quick(pool, range(5000)))).to.eql(range(5000))
  expect(await job('log').run()).to.eql(range(5000))
})

test('results of every kind keep their values and their runs in a burst @batches', async ({
  pool,
  job,
}) => {
  await heatUp(pool)
  const shared = {}
  const kinds = [
    7,
    -0,
    NaN,
    1e-320,
    undefined,
    null,
    true,
    5n,
    '',
    '\ud800"',
    'x'.repeat(200),
    new Date(1),
    { a: [1, { b: 'c' }] },
    { a: undefined },
    [undefined],
    Object.assign([1], { extra: 2 }),
    [shared, shared],
  ]
  const values = range(6000).map((n) => (n % 500 < kinds.length ? kinds[n % 500] : n))
  const results = await Promise.all([...values, ...kinds].map((value) => job('echo').run(value)))
  expect(results).to.eql([...values, ...kinds])
  expect(results.at(-2).extra).to.equal(2)
  expect(results.at(-1)[0]).to.equal(results.at(-1)[1])
})

test('runs in a burst share no input and no result @batches @scheduler', async ({ pool, job }) => {
  await heatUp(pool)
  const input = { list: [1, 2, 3] }
  expect(new Set(await Promise.all(range(200).map(() => job('pop').run(input))))).to.eql(
    new Set([3]),
  )
  const results = await Promise.all(range(200).map((n) => job('reuse').run(n)))
  expect(results.map(({ n }) => n)).to.eql(range(200))
})

test('a bad input or a throw in a burst fails that run alone @batches @scheduler', async ({
  pool,
  job,
}) => {
  await heatUp(pool)
  const runs = range(200).map((n) => job('failAt').run(n === 50 ? { n, f() {} } : { n, bad: 120 }))
  const settled = await Promise.allSettled(runs)
  expect(range(200).filter((n) => settled[n].value !== n)).to.eql([50, 120])
})

test(
  'no run waits behind a long job while another thread is idle @batches',
  async ({ newPool }) => {
    const pool = newPool({ size: 2 })
    await heatUp(pool)
    const before = quick(pool, range(20))
    let longIsOver = false
    pool
      .job('note')
      .run({ spin: 20_000 })
      .then(
        () => (longIsOver = true),
        () => {},
      )
    expect(await Promise.all([...before, ...quick(pool, range(200))])).to.have.length(220)
    expect(longIsOver).to.equal(false)
  },
  onThreads,
)

test(
  'no finished result is held behind the next job @batches',
  async ({ pool, job }) => {
    await heatUp(pool)
    const before = quick(pool, range(20))
    job('note')
      .run({ spin: 60_000 })
      .catch(() => {})
    expect(await Promise.all(before)).to.eql(range(20))
  },
  onThreads,
)

test('runs sent ahead obey cancel and priority @batches @scheduler @pool', async ({
  pool,
  job,
}) => {
  await heatUp(pool)
  const abort = new AbortController()
  const first = quick(pool, ['a', 'b'])
  const slow = job('note').run({ id: 'slow', sleep: 300 })
  const rest = quick(pool, ['c', 'd'])
  const doomed = rejection(job('note').run({ id: 'doomed' }, { signal: abort.signal }))
  await Promise.all(first)
  abort.abort('no')
  await job('note').run({ id: 'urgent' }, { priority: 1 })
  await Promise.all([slow, ...rest])
  expect(await doomed).to.equal('no')
  const log = await job('log').run()
  expect(log.filter((id) => id !== 'slow')).to.eql(['a', 'b', 'urgent', 'c', 'd'])
})

test('priority alone takes back runs that were sent ahead @batches', async ({ pool, job }) => {
  await heatUp(pool)
  const first = quick(pool, ['a', 'b'])
  const rest = [job('note').run({ id: 'slow', sleep: 300 }), ...quick(pool, ['c', 'd'])]
  await Promise.all(first)
  await Promise.all([job('note').run({ id: 'urgent' }, { priority: 1 }), ...rest])
  expect((await job('log').run()).slice(-2)).to.eql(['c', 'd'])
})

test(
  'when a thread dies, the runs that it had not started run elsewhere, once @batches @lifecycle @scheduler',
  async ({ pool, job }) => {
    await heatUp(pool)
    const before = quick(pool, range(20))
    const killer = rejection(job('note').run({ id: 'killer', die: 'exit' }))
    const later = range(100).map((n) => n + 20)
    expect(await Promise.all([...before, ...quick(pool, later)])).to.eql(range(120))
    expect((await killer).code).to.equal('THREAD_DIED')
    expect(await job('log').run()).to.eql(later)
  },
  onThreads,
)

test(
  "a worker's timers keep firing between the jobs of a burst @batches",
  async ({ pool, job }) => {
    await heatUp(pool)
    await job('startTicking').run()
    const ticked = await Promise.all(range(5000).map(() => job('hasTicked').run()))
    expect(ticked.filter(Boolean).length).to.be.above(3)
  },
  onThreads,
)

test('in a burst of watched runs, each has its own status and commands @batches @scheduler', async ({
  pool,
  job,
}) => {
  await heatUp(pool)
  const seats = range(60).map(() => watched())
  const runs = seats.map(({ controller }, n) =>
    n === 20
      ? controller.start(job('patientLoop'))
      : controller.start(job('calls'), [['display', `run ${n}`]], { timeout: 10_000 }),
  )
  await seats[20].looping()
  seats[30].controller.cancel({ forceAfter: 0 })
  expect(await runs[30]).to.include({ status: 'cancelled', text: '' })
  seats[20].controller.pause()
  await seats[20].reaches('paused')
  expect(seats[21].controller.state.status).to.equal('starting')
  seats[20].controller.cancel()
  const ends = (await Promise.all(runs)).map(({ status, text }) => `${status} ${text}`)
  const others = { 20: 'cancelled looping', 30: 'cancelled ' }
  expect(ends).to.eql(range(60).map((n) => others[n] ?? `completed run ${n}`))
})

test(
  'a timeout that kills a thread in a burst touches no other run @batches @lifecycle @scheduler',
  async ({ pool, job }) => {
    await heatUp(pool)
    const timed = (id) => job('note').run({ id }, { timeout: 5000 })
    const before = range(20).map(timed)
    // Long enough for the job to start. If it did not, there would be no kill.
    const stuck = rejection(job('deaf').run(0, { timeout: 400, forceAfter: 0 }))
    const later = range(50).map((n) => n + 20)
    expect(await Promise.all([...before, ...later.map(timed)])).to.eql(range(70))
    expect((await stuck).code).to.equal('TIMEOUT')
    expect(await job('log').run()).to.eql(later)
  },
  onThreads,
)

test('a value too deep to be read fails only its own run in a burst @batches', async ({
  pool,
  job,
}) => {
  for (const depth of [1500, 2000, 3000, 5000, 8000]) {
    await heatUp(pool)
    const [down, up] = [
      ['echo', nested(depth)],
      ['nested', depth],
    ]
    const deep = { 20: down, 21: down, 40: up, 41: up, 42: up }
    const runs = range(60).map((n) => job(deep[n]?.[0] ?? 'echo').run(deep[n]?.[1] ?? n))
    for (const [n, { value, reason }] of (await Promise.allSettled(runs)).entries()) {
      if (deep[n]) expect(reason?.code ?? typeof value).to.be.oneOf(['NOT_CLONEABLE', 'object'])
      else expect(value).to.equal(n)
    }
  }
})

test(
  'slow runs that were taken for quick ones still start in about their order @batches',
  async ({ newPool }) => {
    const pool = newPool({ size: 2 })
    const note = pool.job('note')
    await heatUp(pool)
    await Promise.all(range(5000).map((n) => pool.job('echo').run(n)))
    const ends = []
    await Promise.all(range(60).map((id) => note.run({ id, sleep: 20 }).then(() => ends.push(id))))
    const late = ends.slice(0, 30).filter((id) => id >= 30)
    expect(late.length).to.be.below(8)
  },
  sharesMemory,
)

test('a cancel of one run of a batch never reaches the next @batches', async ({ pool, job }) => {
  await heatUp(pool)
  const first = job('echo').run(0)
  // It breaks its word, so as to be in a batch on every channel.
  const handle = job('echo').launch(1, { neverSteers: true, end() {} }, {})
  const next = job('checkFor').run(150)
  await first
  handle.cancel(0)
  expect(await next).to.equal('finished')
})

test(
  'results that cannot be read do not keep the next run from timing out @batches',
  async ({ pool, job }) => {
    for (const depth of [2000, 5000]) {
      await heatUp(pool)
      const deep = [1, depth, depth].map((each) => job('nested').run(each))
      const stuck = rejection(job('deaf').run(0, { timeout: 30, forceAfter: 0 }))
      for (const { reason } of await Promise.allSettled(deep)) {
        expect(reason?.code).to.be.oneOf([undefined, 'NOT_CLONEABLE'])
      }
      expect((await stuck).code).to.equal('TIMEOUT')
    }
  },
  onThreads,
)

test('each run of one IWorker starts from the fields that the last one left @batches @scheduler', async ({
  pool,
  job,
}) => {
  await heatUp(pool)
  const tally = new Tally()
  const counts = await Promise.all(range(200).map(() => job('Tally').run(tally)))
  expect(counts).to.eql(range(201).slice(1))
})

test('runs in a burst share no object, however it is reached @batches', async ({ pool, job }) => {
  await heatUp(pool)
  const list = [1, 2, 3]
  const ways = [
    () => ({ list }),
    () => Object.assign([0], { list }),
    () => Object.defineProperty({}, 'list', { enumerable: true, get: () => list }),
  ]
  const popped = await Promise.all(range(300).map((n) => job('pop').run(ways[n % 3]())))
  expect(new Set(popped)).to.eql(new Set([3]))
})

test('a proxy that refuses unknown names stalls no burst @batches', async ({ pool, job }) => {
  await heatUp(pool)
  function get(target, name) {
    if (typeof name === 'string' && !(name in target)) throw new Error(`There is no ${name}.`)
    return target[name]
  }
  const inputs = range(50).map((n) => new Proxy({ n }, { get }))
  const results = await Promise.all(inputs.map((input) => job('echo').run(input)))
  expect(results.map(({ n }) => n)).to.eql(range(50))
})

test('the time that a run waits on its thread does not count towards its timeout @batches', async ({
  pool,
  job,
}) => {
  await heatUp(pool)
  const slow = job('note').run({ id: 'slow', spin: 900 })
  const timed = range(5).map((id) => job('note').run({ id }, { timeout: 600 }))
  expect(await Promise.all([slow, ...timed])).to.eql(['slow', ...range(5)])
})

test('a busy caller does not send the same runs again and again @batches', async ({
  env,
  newPool,
}) => {
  const transport = env.transport('jobs')
  let sent = 0
  function open(events) {
    const thread = transport.open(events)
    const send = (message, moved) => {
      sent += message[0] === 'mw:runs' ? message[2].length : 1
      thread.send(message, moved)
    }
    return { ...thread, send }
  }
  const pool = newPool({}, { ...transport, open })
  await heatUp(pool)
  sent = 0
  const note = (id) =>
    pool
      .job('note')
      .run({ id, spin: 1 })
      .then(() => id % 50 || spin(80))
  await Promise.all(range(300).map(note))
  expect(sent).to.be.within(300, 1200)
})
