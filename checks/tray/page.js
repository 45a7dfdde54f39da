// A page for tests that click and type. It is built as users build theirs, with unused code dropped.
import { Controller, createThread } from '@meanwhile/core'
import { lasting, webWorkers } from '@meanwhile/core/web'
import { connect } from '@meanwhile/remote'
import * as react from '../bindings/react.js'
import * as svelte from '../bindings/svelte.svelte.js'
import * as vue from '../bindings/vue.js'
import { ARABIC, EVERY_STATE } from './states.js'

const thread = createThread(webWorkers(() => new Worker('/worker.js', { type: 'module' })))
const server = connect('/api/jobs')
const query = new URLSearchParams(location.search)

;({ react, svelte, vue })[query.get('in') ?? 'react'].mountTray(document.querySelector('#tray'), {
  server: query.has('server') ? server : undefined,
  runs: query.has('states') ? EVERY_STATE : undefined,
  words: query.has('arabic') ? ARABIC : undefined,
  hasRow: query.has('row'),
})

const jobOf = (place, name, key = 'k') =>
  ({
    thread: () => thread.job(name),
    lasting: () => lasting(thread.job(name), { key }),
    server: () => server.job(name, { key: 'k' }),
  })[place]()

globalThis.start = (place, name, title, input) =>
  void new Controller().start(jobOf(place, name), input, { title })
globalThis.make = (name, key) => void jobOf('lasting', name, key)
globalThis.attach = (place, name) => void new Controller().attach(jobOf(place, name))
