import { expose } from '@meanwhile/core/worker'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

expose({
  async *talk(input, controller) {
    yield* [1, 2]
    controller.setProgress(1, 4)
    return { input, answer: await controller.ask('name?') }
  },
  async endless(_, controller) {
    for (; controller.running; await sleep(5)) {
      await controller.checkpoint().catch(() => {})
      controller.display('at work')
    }
    return 'partial'
  },
  fail() {
    throw new RangeError('Too far.')
  },
})
