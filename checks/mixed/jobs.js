import * as worker from '@meanwhile/core/worker'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

worker.expose({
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
  /** It has a save point in the releases that do. Its first attempt stops halfway, until it is handed over. */
  async resumable(emits, controller) {
    const point = worker.savePoint?.(controller, 0)
    if (point?.value) return 'resumed'
    if (emits) await controller.emit(1)
    if (!point) return 'started over'
    await point.commit(1)
    controller.display('halfway')
    while (controller.running) await sleep(5)
  },
  fail() {
    throw new RangeError('Too far.')
  },
})
