import { expose } from '@meanwhile/core/worker'

expose({
  nothing() {},
  loop(_, controller) {
    controller.display('looping')
    while (controller.running);
    return performance.timeOrigin + performance.now()
  },
  async reporting(_, controller) {
    for (let step = 1; controller.running; step++) {
      controller.setProgress(step)
      await new Promise((resolve) => setTimeout(resolve, 100))
    }
  },
})
