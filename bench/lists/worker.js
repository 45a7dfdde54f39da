import { expose } from '@meanwhile/core/worker'

expose({
  /** Reports a percent and a text ten times a second, until it is cancelled. */
  async report(_, controller) {
    for (let done = 1; controller.running; done++) {
      controller.setProgress(done, 300)
      controller.display(`Row ${done}`)
      await new Promise((resolve) => setTimeout(resolve, 100))
    }
  },
})
