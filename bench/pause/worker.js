import { expose } from '@meanwhile/core/worker'

expose({
  loop(_, controller) {
    for (let n = 0; controller.running;) controller.setProgress(++n)
  },
})
