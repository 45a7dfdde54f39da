import { expose } from '@meanwhile/core/worker'
import { Doubler } from '../../test-support/doubler.js'

const started = []

expose({
  Doubler,
  echo: (input) => (started.push(input), input),
  started: () => started,
  *count(limit) {
    for (let n = 0; n < limit; n++) yield n
    return 'counted'
  },
  async endless(_, controller) {
    for (let done = 1; ; done++) {
      controller.setProgress(done)
      await controller.checkpoint()
    }
  },
})
