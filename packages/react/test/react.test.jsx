import { Controller } from '@meanwhile/core'
import { Activity, StrictMode, useEffect, useLayoutEffect } from 'react'
import { flushSync } from 'react-dom'
import { createRoot, hydrateRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { listenTo, stateOf, STORIES } from '../../../test-support/announcements.js'
import { MARKUP, markupOf, testPool } from '../../../test-support/bindings.js'
import * as binding from '../src/index.ts'

const { ActivityBar, JobStatus, JobTray, ProgressBar, useControllerState, useJob, useRuns } =
  binding

let pool, started, container, root, task
const render = (element) => flushSync(() => (root ??= createRoot(container)).render(element))
const reaches = (status) => vi.waitFor(() => expect(task.status).toBe(status))

beforeEach(() => {
  ;({ pool, started } = testPool())
  container = document.createElement('div')
  root = undefined
  vi.spyOn(console, 'error')
})
afterEach(async () => {
  root?.unmount()
  await pool.close()
  expect(console.error).not.toHaveBeenCalled()
})

const publish = (latest) => void (task = latest)

function Probe({ job = 'hold', client, children }) {
  const latest = useJob(pool.job(job), client)
  useLayoutEffect(() => publish(latest))
  return children?.(latest) ?? <JobStatus state={latest.state} />
}

function OnMount({ effect }) {
  // eslint-disable-next-line react-hooks/exhaustive-deps -- On mounting only.
  useEffect(effect, [])
}

test('renders a run, and its actions are stable', async () => {
  render(<Probe />)
  const before = task
  task.start()
  await vi.waitFor(() => expect(container.textContent).toContain('<b>holding</b>40%'))
  task.cancel(new Event('click'))
  await reaches('cancelled')
  for (const name of ['start', 'restart', 'cancel', 'pause', 'resume', 'reset', 'controller']) {
    expect(task[name]).toBe(before[name])
  }
})

test('uses the latest job and callbacks', async () => {
  const [stale, latest] = [vi.fn(), vi.fn()]
  render(<Probe job="echo" client={{ completed: stale }} />)
  const { start } = task
  render(<Probe job="shout" client={{ completed: stale }} />)
  const run = start('a')
  render(<Probe job="shout" client={{ completed: latest }} />)
  expect((await run).result).toBe('A')
  expect([stale.mock.calls, latest.mock.calls]).toEqual([[], [[false]]])
})

test('unmounting cancels the run, and nothing starts afterwards', async () => {
  render(<Probe />)
  const run = task.start('first')
  await reaches('running')
  render(null)
  expect((await run).status).toBe('cancelled')
  expect((await task.start('late')).status).toBe('cancelled')
  expect(started).toEqual(['first'])
})

test.each(['start', 'restart'])('%s from an effect is one run under StrictMode', async (method) => {
  await pool.warm()
  const client = { start: vi.fn() }
  render(
    <StrictMode>
      <Probe client={client}>{(own) => <OnMount effect={() => void own[method]('once')} />}</Probe>
    </StrictMode>,
  )
  await reaches('running')
  expect([started, client.start.mock.calls.length]).toEqual([['once'], 1])
})

test('an effect that cancels in its clean-up still runs under StrictMode', async () => {
  render(
    <StrictMode>
      <Probe>{(own) => <OnMount effect={() => (own.start('once'), own.cancel)} />}</Probe>
    </StrictMode>,
  )
  await reaches('running')
  expect(started).toEqual(['once'])
})

test('a hidden Activity cancels, and starts again when shown', async () => {
  const app = (mode) => (
    <Activity mode={mode}>
      <Probe>{(own) => <OnMount effect={() => void own.start('shown')} />}</Probe>
    </Activity>
  )
  render(app('visible'))
  await reaches('running')
  render(app('hidden'))
  await vi.waitFor(() => expect(task.controller.state.status).toBe('cancelled'))
  render(app('visible'))
  await vi.waitFor(() => expect(started).toEqual(['shown', 'shown']))
})

test('of two starts as an Activity is shown again, the newer runs', async () => {
  const inputs = []
  const app = (mode) => (
    <Activity mode={mode}>
      <Probe>
        {(own) => <OnMount effect={() => inputs.forEach((input) => own.start(input))} />}
      </Probe>
    </Activity>
  )
  render(app('visible'))
  render(app('hidden'))
  await Promise.resolve()
  inputs.push('first', 'second')
  render(app('visible'))
  await vi.waitFor(() => expect(started.at(-1)).toBe('second'))
})

test('hydrates without a warning beside a run that outlives the component', async () => {
  const controller = new Controller()
  function Page() {
    const state = useControllerState(controller)
    return (
      <>
        <Probe />
        <ProgressBar percent={state.percent} label="Shared" />
        <ActivityBar active={state.active} label="Busy" />
      </>
    )
  }
  container.innerHTML = renderToString(<Page />)
  expect(container.innerHTML).not.toContain('style=')
  expect(pool.stats.threads).toBe(0)

  controller.start(pool.job('hold'))
  await vi.waitFor(() => expect(controller.percent).toBe(40))
  root = hydrateRoot(container, <Page />)
  await vi.waitFor(() => expect(container.innerHTML).toContain('aria-valuenow="40"'))
  render(null)
  await Promise.resolve()
  expect(controller.running).toBe(true)
  controller.cancel()
})

test('a server renders an empty tray, which hydrates and then fills', async () => {
  const Tray = () => <JobTray runs={useRuns()} />
  await pool.job('echo').run(1, { title: "Somebody's" })
  container.innerHTML = renderToString(<Tray />)
  expect(container.innerHTML).toContain('0 active, 0 ended')
  expect(container.innerHTML).not.toContain('style=')
  root = hydrateRoot(container, <Tray />)
  await vi.waitFor(() => expect(container.innerHTML).toContain('0 active, 1 ended'))
})

test.each(MARKUP)('%s has the shared markup', (name, props, markup) => {
  const Component = binding[name]
  render(<Component {...props} />)
  expect(markupOf(container.firstChild)).toBe(markup)
})

test.each(STORIES)('JobStatus announces what matters of %s', async (_, steps, heard) => {
  const show = (state) =>
    render(
      <StrictMode>
        <JobStatus state={state} />
      </StrictMode>,
    )
  show(stateOf('idle'))
  expect(await listenTo(steps, { container, show, vi })).toEqual({ heard, lagged: [] })
})

test('a ref on JobStatus gets its root', () => {
  const ref = { current: null }
  render(<JobStatus state={stateOf('idle')} ref={ref} />)
  expect(ref.current).toBe(container.firstChild)
})

test('a class and a style are passed on', () => {
  render(<ActivityBar active label="Busy" count={3} className="mine" style={{ margin: 2 }} />)
  const { className, style } = container.firstChild
  expect([className, style.cssText]).toEqual(['mine', '--meanwhile-light-count: 3; margin: 2px;'])
})
