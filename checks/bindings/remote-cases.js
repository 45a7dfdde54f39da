// What the bindings do with a job on a server.
import { Controller } from '@meanwhile/core'
import { connect } from '@meanwhile/remote'
import { expect } from 'chai'
import { useEffect, useState } from 'react'
import { range, sleep, until } from '../../packages/core/test/contract/harness.js'
import { ALL, REACTIVE, test } from './cases.js'

const newUser = () => connect('/api/jobs', { headers: { user: `${Math.random()}` } })

test(ALL, 'unmounting cancels a remote run without a key', async ({ mount, unmount, shown }) => {
  const run = mount(newUser().job('endless')).start()
  await until(() => shown()[1] > 0)
  await unmount()
  // A run that was only let go of would show no progress.
  expect(await run)
    .to.include({ status: 'cancelled' })
    .and.not.include({ done: 0 })
})

test(ALL, 'a run with a key outlasts its component, and the next gets it', async (page) => {
  const { mount, unmount, shown } = page
  const server = newUser()
  // A new job object at each render, as a call in a component gives.
  const job = () => server.job('endless', { key: 'k' })
  mount(job).start()
  await until(() => shown()[1] > 0)
  const done = Number(shown()[1])
  await unmount()
  const task = mount(job)
  await until(() => shown()[0] === 'running' && shown()[1] > done)
  task.cancel()
  await until(() => shown()[0] === 'cancelled')
})

test(ALL, 'an ended run is replayed once on each mount, until a reset', async (page) => {
  const { mount, unmount, shown } = page
  const job = newUser().job('count', { key: 'k' })
  await job.run(20)
  const chunks = []
  const task = mount(job, { client: { chunk: (n) => chunks.push(n) } })
  await until(() => shown()[2] === 'counted')
  expect(chunks).to.eql(range(20))
  task.reset()
  await unmount()
  mount(job)
  expect(await new Controller().attach(job)).to.equal(undefined)
  expect(shown()[0]).to.equal('idle')
})

async function followsTheKey({ mount, shown }, job, setKey) {
  const task = mount(job)
  await task.start(3)
  await until(() => shown()[0] === 'completed')
  setKey('b')
  await until(() => shown()[0] === 'idle')
  setKey('a')
  await until(() => shown()[0] === 'completed')
}

test(REACTIVE, 'a job whose key changes shows the run of each key', (page) => {
  const server = newUser()
  const state = page.reactive({ key: 'a' })
  return followsTheKey(
    page,
    () => server.job('count', state),
    (key) => (state.key = key),
  )
})

test(['react'], 'a job whose key is state shows the run of each key', (page) => {
  const server = newUser()
  let setKey
  function useKeyedJob() {
    const [key, set] = useState('a')
    useEffect(() => void (setKey = set))
    return server.job('count', { key })
  }
  return followsTheKey(page, useKeyedJob, (key) => setKey(key))
})

test(['react'], 'a start in a mount effect makes one remote run, and keeps it', async (page) => {
  const job = newUser().job('endless', { key: 'k' })
  function useStart({ start }) {
    useEffect(() => void start(), [start])
  }
  const task = page.mount(job, { setup: useStart })
  await until(() => page.shown()[1] > 0)
  await sleep(100)
  expect(page.shown()[0]).to.equal('running')
  task.cancel()
  await until(() => page.shown()[0] === 'cancelled')
})

test(
  ALL,
  'a component that was refused when it mounted gets its run after a login',
  async (page) => {
    const user = `${Math.random()}`
    await connect('/api/jobs', { headers: { user } }).job('count', { key: 'k' }).run(1)
    const headers = {}
    const server = connect('/api/jobs', { headers })
    page.mount(server.job('count', { key: 'k' }))
    await until(() => !server.connected)
    headers.user = user
    await until(() => page.shown()[0] === 'completed')
  },
)

/** Mounts a job whose key another tab then takes. */
async function meetsAnotherTab({ mount }) {
  const job = newUser().job('endless', { key: 'k' })
  const task = mount(job)
  const other = new Controller()
  await other.attach(job)
  const theirs = other.start(job)
  await until(() => other.state.done)
  return { task, other, theirs }
}

test(
  ALL,
  "a start that meets another tab's run shows its refusal, and not that run",
  async (page) => {
    const { task, other, theirs } = await meetsAnotherTab(page)
    expect((await task.start()).error.code).to.equal('ALREADY_RUNNING')
    await sleep(200)
    other.cancel()
    await theirs
    await sleep(100)
    expect(page.shown()[0]).to.equal('failed')
  },
)

test(ALL, "a restart that meets another tab's run replaces that", async (page) => {
  const { task, theirs } = await meetsAnotherTab(page)
  const ours = task.restart()
  expect((await theirs).status).to.equal('cancelled')
  await until(() => page.shown()[0] === 'running' && page.shown()[1] > 0)
  task.cancel()
  expect((await ours).status).to.equal('cancelled')
})

test(['react'], "the docs' way to start only if there is no run starts one", async (page) => {
  const job = newUser().job('count', { key: 'k' })
  let input = 3
  function useResume({ controller, start }) {
    useEffect(
      () => void controller.attach(job).then((found) => found ?? start(input++)),
      [controller, start],
    )
  }
  for (let mounts = 0; mounts < 2; mounts++) {
    page.mount(job, { setup: useResume })
    await until(() => page.shown()[0] === 'completed')
    await page.unmount()
  }
  expect(input).to.equal(4)
})

test(ALL, 'a file is uploaded with progress, and comes back as a download', async ({ mount }) => {
  const headers = { user: `${Math.random()}` }
  const text = range(400_000).join()
  const task = mount(connect('/api/jobs', { headers }).job('copy'))
  const percents = new Set()
  const onProgress = ({ waiting }) => waiting && percents.add(waiting.percent)
  const { result } = await task.start(new File([text], 'é.txt'), { onProgress })
  expect([result.name, percents.size > 2]).to.eql(['é.txt', true])
  expect((await (await fetch(result.url, { headers })).text()) === text).to.equal(true)
})
