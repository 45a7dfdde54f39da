import { expose, runOf, savePoint } from '@meanwhile/core/worker'

export class Resumable {
  initialize(controller) {
    this.point = savePoint(controller, 0)
  }

  start() {
    this.point.save(this.point.value + 1)
    return this.point.value
  }
}

export const jobs = expose({
  async counts(limit, controller) {
    const point = savePoint(controller, 0)
    const { save, commit } = point
    await controller.emit('unsaved')
    const seen = await controller.ask('How many chunks have come?')
    while (point.value < limit - 1) save(point.value + 1)
    await commit(point.value + 1)
    return { count: point.value, seen }
  },
  who: (_, controller) => [controller, ...controller.split(1)].map(runOf),
  twice: (_, controller) => [0, 1].map((first) => savePoint(controller, first)),
  Resumable,
})
