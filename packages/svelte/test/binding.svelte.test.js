import { Controller } from '@meanwhile/core'
import { flushSync, hydrate, mount, unmount } from 'svelte'
import { afterEach, beforeEach, expect, inject, test, vi } from 'vitest'
import { listenTo, stateOf, STORIES } from '../../../test-support/announcements.js'
import { MARKUP, markupOf, testPool } from '../../../test-support/bindings.js'
import * as binding from '../src/index.ts'
import Page from './Page.svelte'
import Tray from './Tray.svelte'

let pool, started, target, task
const setup = (own) => (task = own)
const mountJob = (name) => mount(Page, { target, props: { job: pool.job(name), setup } })

beforeEach(() => {
  ;({ pool, started } = testPool())
  target = document.createElement('div')
  vi.spyOn(console, 'warn')
})
afterEach(async () => {
  await pool.close()
  expect(console.warn).not.toHaveBeenCalled()
})

test('renders a run, and unmounting cancels it', async () => {
  const page = mountJob('hold')
  const run = task.start('first')
  expect(task.status).toBe('starting')
  await vi.waitFor(() => expect(target.textContent).toContain('<b>holding</b>40%'))
  await unmount(page)
  expect((await run).status).toBe('cancelled')
  expect((await task.start('late')).status).toBe('cancelled')
  expect(started).toEqual(['first'])
})

test('uses the latest job and callbacks', async () => {
  const [stale, latest] = [vi.fn(), vi.fn()]
  const props = $state({ job: pool.job('echo'), client: { completed: stale }, setup })
  mount(Page, { target, props })
  props.job = pool.job('shout')
  const run = task.start('a')
  props.client = { completed: latest }
  expect((await run).result).toBe('A')
  expect([stale.mock.calls, latest.mock.calls]).toEqual([[], [[false]]])
})

test('a server starts nothing, and the page hydrates beside a run that outlives it', async () => {
  const { body, launches } = inject('server')
  expect(launches).toBe(0)
  expect(body).toContain('Ready')
  expect(body).not.toContain('style=')

  const controller = new Controller()
  controller.start(pool.job('hold'))
  await vi.waitFor(() => expect(controller.percent).toBe(40))
  target.innerHTML = body
  const props = { job: pool.job('hold'), controller, setup: (own) => own.start() }
  const page = hydrate(Page, { target, props, recover: false })
  await vi.waitFor(() => expect(target.textContent.match(/40%/g)).toHaveLength(2))
  await unmount(page)
  expect(controller.running).toBe(true)
  controller.cancel()
})

test('a server renders an empty tray, which hydrates and then fills', async () => {
  await pool.job('echo').run(1, { title: "Somebody's" })
  target.innerHTML = inject('server').tray
  expect(target.innerHTML).toContain('0 active, 0 ended')
  expect(target.innerHTML).not.toContain('style=')
  const tray = hydrate(Tray, { target, recover: false })
  await vi.waitFor(() => expect(target.innerHTML).toContain('0 active, 1 ended'))
  await unmount(tray)
})

test.each(MARKUP)('%s has the shared markup', (name, props, markup) => {
  mount(binding[name], { target, props })
  flushSync()
  expect(markupOf(target.firstElementChild)).toBe(markup)
})

test.each(STORIES)('JobStatus announces what matters of %s', async (_, steps, heard) => {
  const props = $state({ state: stateOf('idle') })
  mount(binding.JobStatus, { target, props })
  flushSync()
  function show(next) {
    props.state = next
    flushSync()
  }
  expect(await listenTo(steps, { container: target, show, vi })).toEqual({ heard, lagged: [] })
})

test('a class and a style are passed on', () => {
  mount(binding.ActivityBar, {
    target,
    props: { active: true, label: 'Busy', count: 3, class: 'mine', style: 'margin: 2px' },
  })
  const { className, style } = target.firstElementChild
  expect([className, style.cssText]).toEqual(['mine', '--meanwhile-light-count: 3; margin: 2px;'])
})
