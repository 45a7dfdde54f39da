import { download, expose } from '@meanwhile/core/worker'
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
  async endless(_, controller) {
    for (let done = 1; ; done++) {
      controller.setProgress(done)
      await controller.checkpoint()
    }
  },
})
