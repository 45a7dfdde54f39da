// What `lasting` does in every browser. A frame stands for a tab: it has its own locks, channel and workers.
import { expect } from 'chai'
import { range, rejection, sleep, until } from '../contract/harness.js'
import { randomFrom } from '../soak/mix.js'
import STORED from './stored-v1.json' with { type: 'json' }

const KEY = { key: 'k' }
const WAIT = ['wait']
const DATABASES = ['meanwhile', 'meanwhile inputs']

async function openTab() {
  const frame = Object.assign(document.createElement('iframe'), { src: '/tab' })
  document.body.append(frame)
  await until(() => frame.contentWindow.app)
  const window = frame.contentWindow
  const tab = { ...window.app, window, close: () => frame.remove() }
  return { ...tab, reload: () => (tab.close(), openTab()) }
}

const resultOf = (request) =>
  new Promise((resolve, reject) =>
    Object.assign(request, { onsuccess: () => resolve(request.result), onerror: reject }),
  )

export async function cleanUp() {
  document.body.replaceChildren()
  for (const name of DATABASES) await resultOf(indexedDB.deleteDatabase(name))
  localStorage.clear()
}

async function storedCount() {
  let count = 0
  for (const name of DATABASES) {
    const database = await resultOf(indexedDB.open(name))
    for (const store of database.objectStoreNames) {
      count += await resultOf(database.transaction(store).objectStore(store).count())
    }
    database.close()
  }
  return count
}

function expectWhole(chunks, result, count) {
  expect([...chunks].map(([row]) => row)).to.eql(range(count))
  expect(chunks.reduce((sum, [, attempt]) => sum + attempt, 0)).to.equal(result.sum)
}

const shows = (run, text) => until(() => run.state.text === text)
const reaches = (run, status) => until(() => run.state.status === status)

/** Runs a script of the job `scripted`, with a reload each time that it waits. */
async function reloaded(script, options) {
  let tab = await openTab()
  let run = tab.start('scripted', KEY, script, {}, options)
  for (let attempt = 1; ; attempt++) {
    let end
    void run.ended.then((state) => (end = state))
    await until(() => end || run.state.text === `waiting ${attempt}`)
    if (end) return { ...end, chunks: [...run.chunks], tab }
    tab = await tab.reload()
    run = tab.attach('scripted', KEY)
  }
}

/** For a tab whose storage has been broken. */
async function expectPlainRun(tab) {
  tab.window.console.warn = () => {}
  expect(await tab.attach('rows', KEY).ended).to.equal(undefined)
  const run = tab.start('rows', KEY, { count: 3 })
  expectWhole(run.chunks, (await run.ended).result, 3)
}

async function expectReport({ window }, { files }) {
  const read = async ({ url, ...facts }) => [{ ...facts }, await (await window.fetch(url)).text()]
  expect(await Promise.all([...files].map(read))).to.eql([
    [{ name: 'a.txt', type: 'text/plain', size: 2 }, 'ab'],
    [{ name: 'c.csv', type: 'text/csv', size: 1 }, 'c'],
  ])
}

export const CASES = {
  async 'a download is a blob URL that outlives its thread, and cannot run as the page'() {
    const tab = await openTab()
    const result = await tab.thread.job('report').run('text/plain')
    const [page] = (await tab.thread.job('report').run('text/html')).files
    await tab.thread.close()
    await expectReport(tab, result)
    const { type } = await (await tab.window.fetch(page.url)).blob()
    expect([page.type, type]).to.eql(['text/html', 'application/octet-stream'])
  },

  async 'a download is still there after a reload'() {
    let tab = await openTab()
    await expectReport(tab, (await tab.start('report', KEY, 'text/plain').ended).result)
    tab = await tab.reload()
    await expectReport(tab, (await tab.attach('report', KEY).ended).result)
  },

  async 'a job that waits has its latest save stored, and just its chunks delivered'() {
    let tab = await openTab()
    const script = [{ steps: [['flood', 3000], ['emit', 'unsaved'], WAIT] }, {}]
    const first = tab.start('scripted', KEY, script)
    await until(() => first.chunks.length >= 3000)
    tab = await tab.reload()
    const second = tab.attach('scripted', KEY)
    expect((await second.ended).result.began.n).to.equal(3000)
    for (const { chunks } of [first, second]) expect([...chunks]).to.eql(range(3000))
  },

  async 'a run goes on after a reload, with its File and its bar, and its end is there after the next'() {
    let tab = await openTab()
    const file = new tab.window.File(['some text'], 'a.txt')
    const first = tab.start(
      'rows',
      KEY,
      { count: 40, asksAt: 39, file },
      { ask: () => new Promise(() => {}) },
    )
    await until(() => first.state.done >= 10)
    const { done } = first.state
    tab = await tab.reload()
    const counts = []
    const second = tab.attach('rows', KEY, { ask: () => 'yes' })
    second.subscribe((state) => state.total && counts.push(state.done))
    const { result } = await second.ended
    expect([result.file, second.chunks.at(-1)[1], second.chunks[0][1]]).to.eql([
      'a.txt: some text',
      2,
      1,
    ])
    expectWhole(second.chunks, result, 40)
    expect(Math.min(...counts)).to.be.at.least(done)
    const third = (await tab.reload()).attach('rows', KEY)
    expectWhole(third.chunks, (await third.ended).result, 40)
  },

  async 'one tab does the run, another steers it, and that one takes over when the first closes'() {
    const [one, other] = [await openTab(), await openTab()]
    const run = one.start('rows', KEY, {})
    await shows(run, '1')
    const watcher = other.attach('rows', KEY)
    await until(() => watcher.chunks.length)
    watcher.pause()
    await Promise.all([reaches(run, 'paused'), reaches(watcher, 'paused')])
    expect(other.thread.channel).to.equal(null)
    one.close()
    await shows(watcher, '2')
    expect([watcher.state.status, watcher.chunks.at(-1)[1]]).to.eql(['paused', 1])
    const third = (await openTab()).attach('rows', KEY)
    await reaches(third, 'paused')
    third.resume()
    await until(() => watcher.state.status === 'running' && watcher.chunks.at(-1)[1] === 2)
    third.cancel()
    expect([(await watcher.ended).status, (await third.ended).status]).to.eql([
      'cancelled',
      'cancelled',
    ])
    expect(JSON.stringify(third.chunks)).to.equal(JSON.stringify(watcher.chunks))
  },

  async 'a question that is open in a second tab is not put again when that tab takes over'() {
    const [one, other] = [await openTab(), await openTab()]
    const answers = []
    await shows(
      one.start('rows', KEY, { count: 4, asksAt: 2 }, { ask: () => new Promise(() => {}) }),
      '1',
    )
    const watcher = other.attach('rows', KEY, {
      ask: () => new Promise((resolve) => answers.push(resolve)),
    })
    await until(() => answers.length)
    one.close()
    await shows(watcher, '2')
    answers[0]('yes')
    expect([(await watcher.ended).result.answer, answers.length]).to.eql(['yes', 1])
  },

  async 'a question that its starter cannot answer fails the run'() {
    const run = (await openTab()).start('rows', KEY, { asksAt: 0 })
    expect((await run.ended).error.code).to.equal('NO_ANSWER')
  },

  async 'a run goes on when it is detached'() {
    const tab = await openTab()
    tab.start('rows', KEY, { count: 20 }).detach()
    await until(async () => await tab.attach('rows', KEY).job.lasting.find())
    const run = tab.attach('rows', KEY)
    const { result } = await run.ended
    expectWhole(run.chunks, result, 20)
    expect(result.sum).to.equal(20)
  },

  async 'without a save point a run is lost with its page, and its key is free'() {
    const { error, tab } = await reloaded([{ hasPoint: false, steps: [WAIT] }])
    expect(error.code).to.equal('RUN_LOST')
    await shows(tab.start('scripted', KEY, [{ hasPoint: false, steps: [WAIT] }]), 'waiting 1')
    const next = await tab.reload()
    await until(async () => !(await navigator.locks.query()).held.length)
    expect((await next.start('scripted', KEY, [{}]).ended).status).to.equal('completed')
  },

  async "a second start under the key is refused, or is a new run, and never gets the first one's save"() {
    let tab = await openTab()
    const first = tab.start('rows', KEY, { tag: 'first' })
    await until(() => first.chunks.length)
    tab = await tab.reload()
    const input = { count: 1, tag: 'second' }
    expect((await tab.start('rows', KEY, input).ended).error.code).to.equal('ALREADY_RUNNING')
    expect((await tab.start('echo', KEY, 'another job').ended).result).to.equal('another job')
    const run = tab.attach('rows', KEY)
    const { result } = await run.restart(run.job, input)
    expect([result.tag, result.row]).to.eql(['second', 1])
  },

  async 'of two tabs that start at once, one is refused'() {
    const runs = [await openTab(), await openTab()].map((tab) => tab.start('rows', KEY, {}))
    const { error } = await Promise.race(runs.map(({ ended }) => ended))
    await until(() => runs.some(({ chunks }) => chunks.length))
    expect([error.code, runs.filter(({ active }) => active).length]).to.eql(['ALREADY_RUNNING', 1])
  },

  async 'a cancel or a pause right after the start holds'() {
    const tab = await openTab()
    const cancelled = tab.start('rows', KEY, {})
    cancelled.cancel()
    expect((await cancelled.ended).status).to.equal('cancelled')
    const paused = tab.start('rows', KEY, {})
    paused.pause()
    await reaches(paused, 'paused')
  },

  async 'reset removes all that was kept, and so does its expiry'() {
    const tab = await openTab()
    await tab.start('rows', KEY, { count: 2 }).ended
    const run = tab.start('rows', KEY, { count: 2 })
    await run.ended
    run.reset()
    await until(async () => !(await storedCount()))
    const brief = { key: 'brief', expireAfter: 50 }
    await tab.start('echo', brief, 1).ended
    const active = tab.start('scripted', brief, [{ steps: [WAIT] }])
    await shows(active, 'waiting 1')
    await sleep(300)
    expect(await tab.attach('echo', brief).ended).to.equal(undefined)
    expect(await active.job.lasting.find()).not.to.equal(undefined)
    const next = await tab.reload()
    await until(async () => !(await navigator.locks.query()).held.length)
    await sleep(100)
    expect(await next.attach('rows', KEY).ended).to.equal(undefined)
    await until(async () => !(await storedCount()))
  },

  async 'a cancel or a reset holds, even if the page goes before it is written'() {
    let tab = await openTab()
    const run = tab.start('scripted', KEY, [{ steps: [['commit', 1], WAIT] }, {}])
    await shows(run, 'waiting 1')
    run.cancel()
    tab = await tab.reload()
    const again = tab.attach('scripted', KEY)
    expect((await again.ended).status).to.equal('cancelled')
    again.reset()
    expect(await (await tab.reload()).attach('scripted', KEY).ended).to.equal(undefined)
    expect(localStorage.length).to.equal(0)
  },

  async 'any number of reloads is no death, and chunks that no save covered are never seen'() {
    const steps = [
      ['emit', 'saved'],
      ['commit', new Map([[1, new URL(location.href)]])],
    ]
    const waiting = { steps: [['emit', 'unsaved'], WAIT] }
    const { result, chunks } = await reloaded([
      { steps: [...steps, WAIT] },
      ...Array(4).fill(waiting),
      {},
    ])
    expect([result.attempt, result.key, result.began.get(1).href, chunks]).to.eql([
      6,
      'k',
      location.href,
      ['saved'],
    ])
  },

  async 'a thread may die, but not three times in a row with no new save'() {
    const dying = (value) => ({ steps: [['commit', value], ['die']] })
    const tab = await openTab()
    tab.window.onerror = () => true
    const endOf = (script) => tab.start('scripted', KEY, script).ended
    expect((await endOf([...range(4).map(dying), {}])).result.began).to.equal(3)
    expect((await endOf([dying(1)])).error.message).to.match(/died 3 times/)
  },

  async 'a save of another version starts the run over, unless a reader has had chunks'() {
    const steps = [['commit', 1], WAIT]
    expect((await reloaded([{ steps }, { version: 2 }])).result.began).to.equal('first')
    const { error } = await reloaded([{ steps: [['emit', 0], ...steps] }, { version: 2 }])
    expect(error.code).to.equal('SAVE_MISMATCH')
  },

  async 'the timeout counts over all attempts'() {
    const script = [{ steps: [['sleep', 1500], WAIT] }, { steps: [['sleep', 2500]] }]
    const { error } = await reloaded(script, { timeout: 3500 })
    expect([error.name, /3500 ms/.test(error.message)]).to.eql(['TimeoutError', true])
  },

  async 'an error keeps its class, and a value that cannot be stored fails the run clearly'() {
    const { error, tab } = await reloaded([{ steps: [WAIT] }, { steps: [['throw']] }])
    expect(error).to.be.instanceOf(tab.OutOfStock)
    expect((await reloaded([{ steps: [['commitLarge']] }])).error.code).to.equal('LIMIT_EXCEEDED')
    const port = await reloaded([{ steps: [['emit', 1], ['commit', 1], ['emitPort']] }])
    expect([port.error.code, port.chunks]).to.eql(['NOT_CLONEABLE', [1]])
  },

  async 'a run whose thread is closed keeps its save for the next page'() {
    const tab = await openTab()
    const run = tab.start('scripted', KEY, [{ steps: [['commit', 1], WAIT] }, {}])
    await shows(run, 'waiting 1')
    await tab.thread.close({ force: true })
    expect((await run.ended).error.code).to.equal('POOL_CLOSED')
    expect((await (await tab.reload()).attach('scripted', KEY).ended).result.began).to.equal(1)
  },

  async 'a store that fills up fails the run clearly, and it goes on from its last save later'() {
    const tab = await openTab()
    const run = tab.start('rows', KEY, { count: 30, asksAt: 29 }, { ask: () => 'yes' })
    await until(() => run.chunks.length)
    tab.window.IDBObjectStore.prototype.put = () => {
      throw new tab.window.DOMException('It is full.', 'QuotaExceededError')
    }
    expect((await run.ended).error.code).to.equal('STORAGE_FAILED')
    const next = (await tab.reload()).attach('rows', KEY, { ask: () => 'yes' })
    expectWhole(next.chunks, (await next.ended).result, 30)
  },

  async 'a run whose input cannot be stored goes on, and is lost only with its page'() {
    const tab = await openTab()
    const warnings = []
    tab.window.console.warn = (words) => warnings.push(words)
    const { put } = tab.window.IDBObjectStore.prototype
    tab.window.IDBObjectStore.prototype.put = function (...args) {
      return this.name === 'inputs' ? JSON.parse('full') : put.apply(this, args)
    }
    await shows(tab.start('scripted', KEY, [{ steps: [['commit', 1], WAIT] }]), 'waiting 1')
    const { error } = await (await tab.reload()).attach('scripted', KEY).ended
    expect([error.code, ...warnings]).to.eql(['RUN_LOST', 'This run will not survive a reload.'])
  },

  async 'where the store is missing, refuses or is silent, a run is a plain one'() {
    const BREAKS = [
      (window) => delete window.Navigator.prototype.locks,
      ({ IDBFactory }) => (IDBFactory.prototype.open = () => JSON.parse('refused')),
      ({ IDBFactory }) => (IDBFactory.prototype.open = () => ({})),
      ({ IDBObjectStore }) => (IDBObjectStore.prototype.put = () => JSON.parse('full')),
    ]
    for (const breakIn of BREAKS) {
      const tab = await openTab()
      await breakIn(tab.window)
      await expectPlainRun(tab)
    }
  },

  async 'a store of a later version stops the run, refuses others, and is left as it is'() {
    const tab = await openTab()
    const run = tab.start('scripted', KEY, [{ steps: [['commit', 1], WAIT] }])
    await shows(run, 'waiting 1')
    ;(await resultOf(indexedDB.open('meanwhile', 99))).close()
    const stored = await storedCount()
    run.cancel()
    const errors = [
      (await run.ended).error,
      (await tab.start('echo', KEY, 1).ended).error,
      await rejection(tab.attach('scripted', KEY).ended),
    ]
    expect(errors.map((error) => error?.code)).to.eql(Array(3).fill('PROTOCOL_MISMATCH'))
    // The thread is free again.
    expect([await tab.thread.job('echo').run(1), await storedCount()]).to.eql([1, stored])
  },

  async 'under random reloads, two tabs get each chunk once'() {
    const below = randomFrom(1)
    const client = { ask: () => new Promise(() => {}) }
    const tabs = [await openTab(), await openTab()]
    const runs = [tabs[0].start('rows', KEY, { count: 600, ms: 2, asksAt: 599 }, client)]
    await until(() => runs[0].chunks.length)
    runs[1] = tabs[1].attach('rows', KEY, client)
    for (let turn = 0; turn < 12; turn++) {
      const at = below(2)
      await sleep(below(250))
      tabs[at] = await tabs[at].reload()
      runs[at] = tabs[at].attach('rows', KEY, client)
    }
    runs.push(tabs[0].attach('rows', KEY, { ask: () => 'yes' }))
    for (const run of runs) expectWhole(run.chunks, (await run.ended).result, 600)
    expect(runs[0].chunks.at(-1)[1]).to.be.above(1)
  },

  // stored-v1.json is what version 1 left in IndexedDB. Every later release must read it, so it is never written anew.
  async 'the runs that version 1 stored are found, read and finished'() {
    const request = indexedDB.open('meanwhile', 1)
    request.onupgradeneeded = () => {
      const runs = request.result.createObjectStore('runs', { keyPath: 'id' })
      for (const field of ['address', 'expiresAt']) runs.createIndex(field, field)
      const values = request.result.createObjectStore('values')
      for (const record of STORED.runs) runs.put(record)
      for (const [key, value] of STORED.values) values.put(value, key)
    }
    ;(await resultOf(request)).close()
    const second = indexedDB.open('meanwhile inputs', 1)
    second.onupgradeneeded = () => {
      const inputs = second.result.createObjectStore('inputs')
      for (const [key, value] of STORED.inputs) inputs.put(value, key)
    }
    ;(await resultOf(second)).close()
    const tab = await openTab()
    const attach = (name, key) => tab.attach(name, { key }, { ask: (row) => `row ${row}` })
    const completed = attach('rows', 'completed')
    expectWhole(completed.chunks, (await completed.ended).result, 3)
    expect((await attach('scripted', 'failed').ended).error).to.be.instanceOf(tab.OutOfStock)
    expect((await attach('scripted', 'unsaved').ended).error.code).to.equal('RUN_LOST')
    const saved = attach('scripted', 'saved')
    expect([(await saved.ended).result.began, ...saved.chunks]).to.eql([7, 'saved'])
    expect((await attach('rows', 'asking').ended).result.answer).to.equal('row 2')
    const paused = attach('rows', 'paused')
    await reaches(paused, 'paused')
    paused.resume()
    expectWhole(paused.chunks, (await paused.ended).result, 50)
  },
}
