import { Controller } from '@meanwhile/core'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createApp, createSSRApp, effectScope, h, isReadonly, reactive, ref, shallowRef } from 'vue'
import { renderToString } from 'vue/server-renderer'
import { Doubler } from '../../../test-support/doubler.js'
import { listenTo, stateOf, STORIES } from '../../../test-support/announcements.js'
import { MARKUP, markupOf, testPool } from '../../../test-support/bindings.js'
import * as binding from '../src/index.ts'

const { ActivityBar, JobStatus, useControllerState, useJob } = binding

let pool, started, container, scope
const inScope = (job, client) => scope.run(() => useJob(job, client))

function mount(setup, create = createApp) {
  const app = create({ setup })
  app.mount(container)
  return app
}

beforeEach(() => {
  ;({ pool, started } = testPool())
  container = document.createElement('div')
  scope = effectScope()
  vi.spyOn(console, 'warn')
})
afterEach(async () => {
  scope.stop()
  await pool.close()
  expect(console.warn).not.toHaveBeenCalled()
})

test('renders a run, and unmounting cancels it', async () => {
  let task, run
  const app = mount(() => {
    task = useJob(pool.job('hold'))
    run = task.start('first')
    return () => h(JobStatus, { state: task.state.value })
  })
  await vi.waitFor(() => expect(container.textContent).toContain('<b>holding</b>40%'))
  expect([task.percent.value, isReadonly(task.percent)]).toEqual([40, true])
  app.unmount()
  expect((await run).status).toBe('cancelled')
  expect((await task.start('late')).status).toBe('cancelled')
  expect(started).toEqual(['first'])
})

test('the end of an effect scope cancels the run', async () => {
  const run = inScope(pool.job('hold')).start()
  scope.stop()
  expect((await run).status).toBe('cancelled')
})

test('uses the latest job and callbacks', async () => {
  const [stale, latest] = [vi.fn(), vi.fn()]
  const job = ref(pool.job('echo'))
  const client = shallowRef({ completed: stale })
  const task = inScope(job, () => client.value)
  job.value = pool.job('shout')
  const run = task.start('a')
  client.value = { completed: latest }
  expect((await run).result).toBe('A')
  expect([stale.mock.calls, latest.mock.calls]).toEqual([[], [[false]]])
})

test('a reactive IWorker gets its fields back', async () => {
  const worker = reactive(new Doubler())
  mount(() => () => h('p', worker.value))
  await inScope(pool.job('Doubler')).start(worker)
  expect(container.textContent).toBe('4')
})

test('a server starts nothing, and the page hydrates beside a run that outlives it', async () => {
  const controller = new Controller()
  const setup = () => {
    const task = useJob(pool.job('hold'))
    task.start()
    const shared = useControllerState(ref(controller))
    return () => [
      h(JobStatus, { state: task.state.value }),
      h(JobStatus, { state: shared.value }),
      h(ActivityBar, { active: shared.value.active, label: 'Busy' }),
    ]
  }
  container.innerHTML = await renderToString(createSSRApp({ setup }))
  expect(container.innerHTML).not.toContain('style=')
  expect(pool.stats.threads).toBe(0)

  controller.start(pool.job('hold'))
  await vi.waitFor(() => expect(controller.percent).toBe(40))
  const app = mount(setup, createSSRApp)
  await vi.waitFor(() => expect(container.textContent.match(/40%/g)).toHaveLength(2))
  app.unmount()
  expect(controller.running).toBe(true)
  controller.cancel()
})

test('a server renders an empty tray, which hydrates and then fills', async () => {
  const setup = () => {
    const runs = binding.useRuns()
    return () => h(binding.JobTray, { runs: runs.value })
  }
  await pool.job('echo').run(1, { title: "Somebody's" })
  container.innerHTML = await renderToString(createSSRApp({ setup }))
  expect(container.innerHTML).toContain('0 active, 0 ended')
  expect(container.innerHTML).not.toContain('style=')
  const app = mount(setup, createSSRApp)
  await vi.waitFor(() => expect(container.innerHTML).toContain('0 active, 1 ended'))
  app.unmount()
})

test.each(MARKUP)('%s has the shared markup', (name, props, markup) => {
  mount(() => () => h(binding[name], props))
  expect(markupOf(container.firstChild)).toBe(markup)
})

test.each(STORIES)('JobStatus announces what matters of %s', async (_, steps, heard) => {
  const state = shallowRef(stateOf('idle'))
  mount(() => () => h(JobStatus, { state: state.value }))
  const show = (next) => (state.value = next)
  expect(await listenTo(steps, { container, show, vi })).toEqual({ heard, lagged: [] })
})

test('a class and a style are passed on', () => {
  mount(
    () => () =>
      h(ActivityBar, { active: '', label: 'Busy', count: 3, class: 'mine', style: 'margin: 2px' }),
  )
  const { className, style, dataset } = container.firstChild
  expect([className, style.cssText]).toEqual(['mine', '--meanwhile-light-count: 3; margin: 2px;'])
  expect(dataset.active).toBe('')
})
