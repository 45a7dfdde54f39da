import { download, expose, savePoint } from '@meanwhile/core/worker'
import { Doubler } from '../../test-support/doubler.js'

const started = []

expose({
  Doubler,
  echo: (input) => (started.push(input), input),
  copy: (file) => download(file),
  started: () => started,
  ask: (_, controller) => controller.ask('what?'),
  *count(limit, controller) {
    controller.emit(0)
    for (let n = 1; n < limit; n++) yield n
    return 'counted'
  },
  /** It goes on from its save, until it is cancelled. */
  async saving(_, controller) {
    const point = savePoint(controller, 0)
    for (let done = point.value + 1; ; done++) {
      await point.commit(done)
      controller.setProgress(done, 5000)
      await new Promise((resolve) => setTimeout(resolve, 20))
      await controller.checkpoint()
    }
  },
  fail(message) {
    throw new RangeError(message)
  },
  async endless(_, controller) {
    for (let done = 1; ; done++) {
      controller.setProgress(done)
      await controller.checkpoint()
    }
  },
})
