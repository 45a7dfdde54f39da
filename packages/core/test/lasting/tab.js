// One tab of an app, in a frame or a page of its own. Tests reach into it through `app`.
import { Controller, createThread } from '@meanwhile/core'
import { lasting, webWorkers } from '@meanwhile/core/web'

class OutOfStock extends Error {
  name = 'OutOfStock'
}

const thread = createThread(
  webWorkers(() => new Worker('/worker.js', { type: 'module' })),
  { errors: [OutOfStock] },
)

function reader(name, options, client) {
  const job = lasting(thread.job(name), options)
  const chunks = []
  const controller = new Controller({ chunk: (chunk) => void chunks.push(chunk), ...client })
  return Object.assign(controller, { chunks, job })
}

globalThis.app = {
  thread,
  OutOfStock,
  start(name, options, input, client, runOptions) {
    const controller = reader(name, options, client)
    controller.ended = controller.start(controller.job, input, runOptions)
    return controller
  },
  attach(name, options, client) {
    const controller = reader(name, options, client)
    controller.ended = controller.attach(controller.job)
    return controller
  },
}
