// What the bindings do on real workers. `page.js` runs a case with the framework that it is asked for.
import { parallel, sliced, transfer } from '@meanwhile/core'
import { expect } from 'chai'
import { useEffect, useLayoutEffect, useState } from 'react'
import { isProxy, ref } from 'vue'
import { range, sleep, until } from '../../packages/core/test/contract/harness.js'
import { Doubler } from '../../test-support/doubler.js'

export const cases = []

export const test = (frameworks, name, run) => cases.push({ frameworks, name, run })
export const ALL = ['react', 'vue', 'svelte']
export const REACTIVE = ['vue', 'svelte']

test(ALL, 'chunks reach a slow client in order, before the end', async ({ mount, job, shown }) => {
  const chunks = []
  const chunk = (value) => sleep(1).then(() => chunks.push(value))
  const { result } = await mount(job('count'), { client: { chunk } }).start(50)
  expect([result, chunks]).to.eql(['counted', range(50)])
  await until(() => shown()[0] === 'completed')
})

test(
  ALL,
  'a run pauses, resumes and cancels, and the page shows it',
  async ({ mount, job, shown }) => {
    const task = mount(job('endless'))
    task.start()
    await until(() => shown()[1] > 0)
    task.pause()
    await until(() => shown()[0] === 'paused')
    const atPause = shown()
    await sleep(60)
    expect(shown()).to.eql(atPause)
    task.resume()
    await until(() => shown()[0] === 'running' && shown()[1] > Number(atPause[1]))
    task.cancel()
    await until(() => shown()[0] === 'cancelled')
  },
)

test(ALL, 'a client answers questions, and lastResult stays through a restart', async (page) => {
  const { mount, job, shown } = page
  let answer = 'first'
  const task = mount(job('ask'), { client: { ask: () => answer } })
  await task.start()
  await until(() => shown()[2] === 'first')
  answer = sleep(100).then(() => 'second')
  task.restart()
  await until(() => shown()[0] === 'running')
  expect(shown()[2]).to.equal('first')
  await until(() => shown()[2] === 'second')
  task.reset()
  await until(() => shown()[2] === 'none')
})

test(ALL, 'a question with no answerer is NO_ANSWER', async ({ mount, job }) => {
  expect((await mount(job('ask')).start()).error.code).to.equal('NO_ANSWER')
})

test(REACTIVE, 'reactive input arrives as it was at the call', async (page) => {
  const { mount, job, reactive, ReactiveMap } = page
  const plain = (map) => ({
    list: [{ at: new Date(5) }],
    map: new map([['k', { n: 1 }]]),
    set: new Set([1]),
    floats: new Float64Array([1.5]),
    part: new Uint8Array([1, 2, 3]).subarray(1),
    buffer: new Uint8Array([7]).buffer,
    image: new ImageData(1, 1),
    url: new URL('https://example.org/a'),
  })
  const form = reactive(plain(ReactiveMap))
  form.self = form
  form.view = new DataView(form.buffer)
  const run = mount(job('echo')).start(form)

  form.list[0].at.setTime(6)
  form.list.push('later')
  form.map.get('k').n = form.floats[0] = form.part[0] = form.image.data[0] = 99
  form.view.setUint8(0, 99)
  form.url.pathname = '/later'

  const { self, view, image, url, ...rest } = (await run).result
  expect({ ...rest, image: 0, url: 0 }).to.eql({ ...plain(Map), image: 0, url: 0 })
  expect([image.data[0], url.pathname, rest.part.buffer.byteLength]).to.eql([0, '/a', 2])
  expect([self.list === rest.list, view.buffer === rest.buffer]).to.eql([true, true])
})

test(REACTIVE, 'what is marked in reactive input still moves', async ({ mount, job, reactive }) => {
  const [own, listed, copied] = range(3).map(() => new Uint8Array(2))
  const inner = transfer(reactive({ listed }), [listed.buffer])
  const form = { own: transfer(own), inner, copied }
  const { result } = await mount(job('echo')).start(form)
  expect([result.own.length, result.inner.listed.length]).to.eql([2, 2])
  expect([own.length, listed.length, copied.length]).to.eql([0, 0, 2])
})

test(REACTIVE, 'a sliced reactive list is not copied at the call', async (page) => {
  const { mount, job, reactive } = page
  let reads = 0
  const counted = (id) => ({
    get id() {
      return (reads++, id)
    },
  })
  const state = reactive({ rows: range(3000).map(counted) })
  const run = mount(job('echo')).start({ rows: sliced(state.rows), title: 'All' })
  expect(reads).to.be.below(3000)
  expect((await run).result).to.eql({ rows: range(3000).map((id) => ({ id })), title: 'All' })
})

test(REACTIVE, 'marks on the items of a reactive list reach parallel', async (page) => {
  const { mount, job, reactive } = page
  const buffers = [new ArrayBuffer(2), new ArrayBuffer(2)]
  const items = reactive(buffers.map((buffer) => transfer(reactive({ buffer }), [buffer])))
  const { result } = await mount(parallel(job('echo'))).start(items)
  expect(result.map(({ buffer }) => buffer.byteLength)).to.eql([2, 2])
  expect(buffers.map((buffer) => buffer.byteLength)).to.eql([0, 0])
})

test(REACTIVE, 'an IWorker that holds reactive state gets its fields back', async (page) => {
  const options = page.reactive({ scale: 1 })
  const worker = Object.assign(new Doubler(), { options, bytes: new Uint8Array(1) })
  await page.mount(page.job('Doubler')).start(worker)
  expect([worker.value, worker.options.scale]).to.eql([4, 1])
})

test(['vue'], 'refs are unwrapped, and the result is no proxy', async ({ mount, job }) => {
  const limit = ref(3)
  const task = mount(job('echo'))
  const run = task.start({ limits: [limit] })
  limit.value = 99
  await run
  expect([task.result.value, isProxy(task.result.value)]).to.eql([{ limits: [3] }, false])
})

test(REACTIVE, 'an effect follows its input, and not what callbacks read', async (page) => {
  const { mount, job, reactive, effect, shown } = page
  const query = reactive({ text: 'a' })
  const other = reactive({ count: 0 })
  const read = () => other.count
  mount(job('echo'), {
    client: { start: read },
    setup: (task) => effect(() => void task.restart({ text: query.text }, { onProgress: read })),
  })
  await until(() => shown()[0] === 'completed')
  other.count++
  await sleep(50)
  query.text = 'b'
  await until(async () => (await job('started').run()).at(-1).text === 'b')
  expect(await job('started').run()).to.eql([{ text: 'a' }, { text: 'b' }])
})

/** Calls the action from an effect, with a width that a layout effect changes at once. */
const useMeasured = (action, inputOf) =>
  function useWidth(task) {
    const [width, setWidth] = useState(0)
    useLayoutEffect(() => setWidth(500), [])
    const call = task[action]
    useEffect(() => void call(inputOf(width)), [call, width])
  }

class Size {}

const INPUTS = {
  number: (width) => width,
  object: (width) => ({ sizes: [width] }),
  Map: (width) => new Map([['width', width]]),
  RegExp: (width) => new RegExp(width),
  URL: (width) => new URL(`https://example.org/${width}`),
  instance: (width) => Object.assign(new Size(), { width }),
  Date: (width) => new Date(width),
  'typed array': (width) => new Uint16Array([width]),
}

for (const [kind, inputOf] of Object.entries(INPUTS)) {
  test(['react'], `under StrictMode, a new ${kind} is never a replay`, async (page) => {
    const task = page.mount(page.job('echo'), { setup: useMeasured('restart', inputOf) })
    await until(() => page.shown()[0] === 'completed')
    const { result } = task.controller.state
    if (kind === 'URL') expect(result.pathname).to.equal('/500')
    else expect(result).to.eql(structuredClone(inputOf(500)))
  })

  test(
    ['react'],
    `under StrictMode, an equal ${kind} is one run`,
    async ({ mount, job, shown }) => {
      let starts = 0
      function useStart({ start }) {
        useEffect(() => void start(inputOf(1), { timeout: 9000, onProgress() {} }), [start])
      }
      mount(job('echo'), { client: { start: () => starts++ }, setup: useStart })
      await until(() => shown()[0] === 'completed')
      expect(starts).to.equal(1)
    },
  )
}

test(['svelte'], 'an effect follows the $state that it passes', async (page) => {
  const query = page.reactive({ text: 'a' })
  const setup = (own) => page.effect(() => void own.restart(query))
  const task = page.mount(page.job('echo'), { setup })
  await until(() => task.result?.text === 'a')
  query.text = 'b'
  await until(() => task.result?.text === 'b')
  expect(await page.job('started').run()).to.have.length(2)
})
