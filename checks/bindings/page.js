import { createPool } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import { answer } from '../../packages/core/test/browser/answer.js'
import { cases } from './cases.js'
import * as react from './react.js'
import './remote-cases.js'
import * as svelte from './svelte.svelte.js'
import './tray-cases.js'
import * as vue from './vue.js'

const transport = webWorkers(() => new Worker('/worker.js', { type: 'module' }))

answer(async ({ framework: frameworkName, name }) => {
  const framework = { react, vue, svelte }[frameworkName]
  const pool = createPool(transport, { size: 1 })
  const target = document.createElement('div')
  const header = document.body.appendChild(document.createElement('header'))
  let unmount, unmountTray

  /** Mounts a component that calls `useJob`, and then `setup` with what that gives. */
  function mount(job, { client, setup } = {}) {
    let task
    const props = { job, client, setup: (own) => ((task = own), setup?.(own)) }
    unmount = framework.mount(target, props)
    return task
  }

  /** Mounts a tray in place of the last, and gives its root. */
  async function mountTray(props = {}) {
    await unmountTray?.()
    unmountTray = framework.mountTray(header, props)
    return header.firstElementChild
  }

  async function leave() {
    await unmount?.()
    unmount = undefined
  }

  try {
    const { run } = cases.find((each) => each.name === name)
    await run({
      ...framework,
      mount,
      mountTray,
      unmount: leave,
      job: pool.job,
      shown: () => target.textContent.split(/\s+/),
    })
  } finally {
    await leave()
    await unmountTray?.()
    header.remove()
    await pool.close({ force: true })
  }
})
