import { expose } from '@meanwhile/core/worker'

expose({
  nothing() {},
  loop(_, controller) {
    controller.display('looping')
    while (controller.running);
    return performance.timeOrigin + performance.now()
  },
  /** A fixed amount of work, so that two on one core take twice as long. */
  crunch(rounds) {
    let sum = 0
    for (let n = 0; n < rounds; n++) sum = (sum * 31 + n) | 0
    return sum
  },
  /** It reports ten times and sends ten chunks, over two seconds. */
  async *typical(_, controller) {
    for (let step = 1; step <= 10; step++) {
      await new Promise((resolve) => setTimeout(resolve, 200))
      controller.setProgress(step, 10)
      yield step
    }
  },
  async reporting(_, controller) {
    for (let step = 1; controller.running; step++) {
      controller.setProgress(step)
      await new Promise((resolve) => setTimeout(resolve, 100))
    }
  },
})
