import { webWorkers } from '@meanwhile/core/web'
import { expect } from 'chai'
import {
  counted,
  heatUp,
  inBrowsers,
  onThreads,
  range,
  rejection,
  sleep,
  test,
  until,
  watched,
} from '../harness.js'

const startFailure = (file, hint, applies, tags = '@lifecycle @pool') =>
  test(
    `a worker that is ${file} fails every waiting run, with no respawn loop ${tags}`,
    async ({ env, newPool }) => {
      const transport = counted(env.transport(file))
      const pool = newPool({ size: 2 }, transport)
      const errors = await Promise.all(range(5).map((n) => rejection(pool.job('echo').run(n))))
      for (const error of errors) {
        expect(error.code).to.equal('START_FAILED')
        expect(error.message).to.match(hint)
      }
      await until(() => !pool.stats.threads)
      await sleep(50)
      expect([transport.opened, pool.stats.threads]).to.eql([2, 0])
      expect((await rejection(pool.warm())).code).to.equal('START_FAILED')
    },
    applies,
  )

startFailure('missing', /Cannot find module|404/, onThreads)
startFailure('syntax-error', /Unexpected|syntax/i, onThreads)
startFailure('throws', /thrown at import/, onThreads)
// WebKit gives no sign of this one, so there it ends at startTimeout, like a file with no expose.
startFailure(
  'throws-later',
  /thrown after an await/,
  (env) => onThreads(env) && env.browser !== 'webkit',
)
startFailure('html', /HTML|</, inBrowsers)
startFailure('forbidden', /CSP|Security|insecure/i, (env) => env.strictCsp, '@csp')

test('a transport that throws fails the run, and the pool recovers @lifecycle', async ({
  env,
  newPool,
}) => {
  const real = env.transport('jobs')
  const cause = new Error('no threads today')
  let isBroken = true
  const open = (events) => {
    if (isBroken) throw cause
    return real.open(events)
  }
  const echo = newPool({}, { ...real, open }).job('echo')
  expect(await rejection(echo.run(1))).to.include({ code: 'START_FAILED', cause })
  isBroken = false
  expect(await echo.run(2)).to.equal(2)
})

test(
  'a file that never calls expose fails at startTimeout @lifecycle',
  async ({ env, newPool }) => {
    const pool = newPool({ startTimeout: 300 }, env.transport('no-expose'))
    const error = await rejection(pool.job('echo').run(1))
    expect(error.code).to.equal('START_TIMEOUT')
    expect(error.message).to.contain('expose()').and.contain('300 ms')
  },
  onThreads,
)

test(
  'a top-level await before expose loses nothing, and can be cancelled @lifecycle',
  async ({ env, newPool }) => {
    const pool = newPool({}, env.transport('slow'))
    const { controller } = watched()
    const cancelled = controller.start(pool.job('echo'), 0)
    const runs = [pool.job('echo').run(1), pool.job('second').run()]
    controller.cancel()
    expect((await cancelled).status).to.equal('cancelled')
    expect(pool.channel).to.equal(null)
    expect(await Promise.all(runs)).to.eql([1, 'from the second call'])
  },
  onThreads,
)

test(
  'a worker of another protocol version is refused @lifecycle',
  async ({ env, newPool }) => {
    const error = await rejection(newPool({}, env.transport('other-version')).job('echo').run(1))
    expect(error.code).to.equal('PROTOCOL_MISMATCH')
    expect(error.message).to.contain('999')
  },
  onThreads,
)

const deaths = {
  exit: /code 3|close\(\)/,
  timer: /thrown from a timer/,
  rejection: /rejected and unhandled/,
}

for (const [how, hint] of Object.entries(deaths)) {
  test(
    `a death by ${how} fails its run alone @lifecycle @pool`,
    async ({ newPool }) => {
      const pool = newPool({ size: 2 })
      const bystander = watched()
      const other = bystander.controller.start(pool.job('holdAt'), 1)
      const { controller } = watched()
      const dying = controller.start(pool.job('die'), how)
      const queued = pool.job('echo').run('queued')
      const { error } = await dying
      expect(error.code).to.equal('THREAD_DIED')
      expect(error.message).to.match(hint)
      expect(await queued).to.equal('queued')
      expect((await controller.start(pool.job('echo'), 1)).result).to.equal(1)
      await bystander.reaches('running')
      bystander.controller.cancel()
      expect((await other).result).to.equal(1)
    },
    onThreads,
  )
}

for (const [how, hint] of Object.entries(deaths)) {
  test(
    `a death by ${how} that no run can take goes to onError, and the thread is replaced @lifecycle`,
    async ({ newPool }) => {
      const errors = []
      const pool = newPool({ onError: (error) => errors.push(error) })
      await pool.job('dieAfterReturning').run(how)
      await until(() => errors.length)
      expect(await pool.job('echo').run(1)).to.equal(1)
      await rejection(pool.job('die').run(how))
      expect(errors.map(({ code }) => code)).to.eql(['THREAD_DIED'])
      expect(errors[0].message).to.match(hint)
    },
    onThreads,
  )
}

test(
  'without onError, such a death is logged @lifecycle',
  async ({ job, logged }) => {
    await job('dieAfterReturning').run('timer')
    await until(() => logged.length)
    expect(logged.pop().cause.message).to.contain('thrown from a timer')
  },
  onThreads,
)

test(
  'a worker that cannot start fails a steady flow of runs, and new attempts back off @lifecycle @pool',
  async ({ env, newPool }) => {
    const transport = counted(env.transport('throws'))
    const echo = newPool({ size: 4 }, transport).job('echo')
    const codes = []
    const runs = []
    // The flow goes on until runs have ended, since it was the flow that kept them from ending.
    for (const start = Date.now(); Date.now() - start < 1500 || !codes.length; await sleep(10)) {
      expect(Date.now() - start).to.be.below(10_000)
      runs.push(rejection(echo.run()).then(({ code }) => codes.push(code)))
    }
    await Promise.all(runs)
    expect(new Set(codes)).to.eql(new Set(['START_FAILED']))
    expect(transport.opened).to.be.at.most(14)
  },
  onThreads,
)

test('while one thread serves, another that cannot start is reported once', async ({
  env,
  newPool,
}) => {
  const real = env.transport('jobs')
  const transport = counted({
    ...real,
    open(events) {
      if (transport.opened > 1) throw new Error('no more threads')
      return real.open(events)
    },
  })
  const errors = []
  const pool = newPool({ size: 2, onError: ({ code }) => errors.push(code) }, transport)
  await pool.warm(1)
  const start = Date.now()
  expect(await Promise.all(range(100).map((n) => pool.job('later').run(n)))).to.eql(range(100))
  expect(errors).to.eql(['START_FAILED'])
  // After the first few, attempts are half a second apart for as long as the runs take.
  expect(transport.opened).to.be.below(9 + (Date.now() - start) / 500)
})

test(
  'a factory that gives one Worker twice, or none, cannot mix up results @lifecycle @pool',
  async ({ newPool }) => {
    const worker = new Worker('/jobs.js', { type: 'module' })
    const later = newPool(
      { size: 3, onError() {} },
      webWorkers(() => worker),
    ).job('later')
    expect(await Promise.all(range(6).map((n) => later.run(n)))).to.eql(range(6))
    for (const made of [worker, undefined, '/jobs.js']) {
      const error = await rejection(
        newPool(
          {},
          webWorkers(() => made),
        )
          .job('echo')
          .run(),
      )
      expect(error.message).to.contain('makes a new Worker on each call')
    }
  },
  inBrowsers,
)

test(
  'a worker of another origin has the probe through a blob, and none through a data URL @channel',
  async ({ newPool }) => {
    const source = `import 'http://localhost:${location.port}/jobs.js'`
    const blobUrl = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }))
    const whole = await (await fetch('/jobs.js')).text()
    const channels = []
    for (const url of [blobUrl, `data:text/javascript,${encodeURIComponent(whole)}`]) {
      const pool = newPool(
        {},
        webWorkers(() => new Worker(url, { type: 'module' })),
      )
      expect(await pool.job('checkFor').run(50)).to.equal('finished')
      channels.push(pool.channel)
    }
    expect(channels).to.eql(['probe', 'messages'])
  },
  (env) => inBrowsers(env) && env.channel === 'probe',
)

test(
  'other messages on the same worker are ignored @channel',
  async ({ job }) => {
    expect(await job('chatter').run()).to.equal('said')
  },
  onThreads,
)

test("a page's own messages to the worker, null included, disturb no run @channel", async ({
  env,
  newPool,
}) => {
  const real = env.transport('jobs')
  let thread
  const echo = newPool({}, { ...real, open: (events) => (thread = real.open(events)) }).job('echo')
  await echo.run(0)
  for (const data of [null, 'text', [], {}]) {
    thread.send(data)
    expect(await echo.run(1)).to.equal(1)
  }
})

test(
  "a worker's own messages keep their place among runs, in both directions @channel",
  async ({ env, newPool }) => {
    let worker, heard
    const swap = newPool(
      {},
      env.transport('jobs', (made) => (worker = made)),
    ).job('swapOwn')
    await swap.run(0)
    worker.onmessage = ({ data }) => (heard = data?.mine ?? heard)
    for (let n = 1; n < 200; n++) {
      worker.postMessage({ theirs: n, ballast: range(5000) })
      expect([await swap.run(n), heard]).to.eql([n, n])
    }
  },
  inBrowsers,
)

test('a transport that wraps another sees all that is sent', async ({ env, newPool }) => {
  const real = env.transport('jobs')
  let sent = 0
  function open(events) {
    const thread = real.open(events)
    return { ...thread, send: (...args) => (sent++, thread.send(...args)) }
  }
  const echo = newPool({}, { ...real, open }).job('echo')
  await echo.run(0)
  sent = 0
  for (const n of range(5)) expect(await echo.run(n)).to.equal(n)
  expect(sent).to.equal(5)
})

test('a job that ended in time does not time out while its long text is on the way', async ({
  env,
  newPool,
}) => {
  const real = env.transport('jobs')
  const isLong = (part) => (Array.isArray(part) ? part.some(isLong) : part?.length > 1e6)
  const delayed = (message) => (data) =>
    isLong(data) ? setTimeout(message, 500, data) : message(data)
  const open = (events) => real.open({ ...events, message: delayed(events.message) })
  const text = newPool({}, { ...real, open }).job('text')
  expect(await text.run(2e6, { timeout: 400, forceAfter: 0 })).to.have.length(2e6)
})

test('a client that throws outside its chunk method is logged, and stops nothing', async ({
  job,
  logged,
}) => {
  const fail = () => {
    throw new Error('client')
  }
  const { controller, calls } = watched({
    start: fail,
    progress: fail,
    completed: fail,
  })
  expect((await controller.start(job('count'), 2)).result).to.equal('counted')
  expect(logged.splice(0)).to.have.length(calls.filter(([name]) => name !== 'chunk').length)
  expect(await job('echo').run(1)).to.equal(1)
})

test('an observer that throws is logged, and costs no other run its end', async ({
  pool,
  job,
  logged,
}) => {
  await heatUp(pool)
  const end = () => JSON.parse('{')
  const runs = range(200).flatMap((n) =>
    n % 50 === 10 ? (job('echo').launch(n, { end }, {}), []) : job('echo').run(n),
  )
  expect(await Promise.all(runs)).to.have.length(196)
  expect(logged.splice(0)).to.have.length(4)
})
