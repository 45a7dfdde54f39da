// A tray in one framework, and so many runs that report to it.
import { Controller, createPool } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import { connect } from '@meanwhile/remote'
import * as react from '../../checks/bindings/react.js'
import * as svelte from '../../checks/bindings/svelte.svelte.js'
import * as vue from '../../checks/bindings/vue.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** The longest gap between two timers, which holds a task and any frame that follows it. */
async function stallOf(work) {
  let longest = 0
  let last = performance.now()
  const timer = setInterval(() => {
    longest = Math.max(longest, performance.now() - last)
    last = performance.now()
  })
  await work()
  clearInterval(timer)
  return longest
}

globalThis.measure = async ({ framework, place, count, ms }) => {
  const server = connect('/api/jobs', { headers: { user: `${Math.random()}` } })
  const transport = webWorkers(() => new Worker('/worker.js', { type: 'module' }))
  const source =
    place === 'server' ? server : createPool(transport, { size: 1, runsPerThread: count })
  ;({ react, svelte, vue })[framework].mountTray(document.body, { server })
  const controllers = []
  for (let n = 0; n < count; n++) {
    controllers.push(new Controller())
    controllers[n].start(source.job('report'), undefined, { title: `Importing file ${n}.csv` })
  }
  while (!controllers.every(({ state }) => state.text)) await sleep(50)
  await sleep(ms / 4)

  let longTasks = 0
  const observer = new PerformanceObserver((list) => (longTasks += list.getEntries().length))
  observer.observe({ type: 'longtask' })
  const button = document.querySelector('button')
  const opening = await stallOf(() => (button.click(), sleep(500)))
  const reporting = await stallOf(() => sleep(ms))
  const rows = [...document.querySelectorAll('li')].filter((row) => /Row \d/.test(row.textContent))
  if (rows.length !== Math.min(count, 200)) throw new Error(`${rows.length} rows report.`)
  const ending = await stallOf(async () => {
    for (const controller of controllers) controller.cancel()
    while (!button.ariaLabel.includes(' 0 active')) await sleep(50)
    await sleep(100)
  })
  return { opening, reporting, ending, longTasks }
}
