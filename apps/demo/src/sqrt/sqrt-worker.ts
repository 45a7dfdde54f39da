import type { IController, IWorker } from '@meanwhile/core'

/** Takes `inner` square roots in each of `outer` rounds. */
export class SqrtWorker implements IWorker {
  sum = 0
  rounds = 0
  failHalfway = false
  private controller!: IController

  constructor(
    readonly inner: number,
    readonly outer: number,
  ) {}

  initialize(controller: IController) {
    this.controller = controller
  }

  start() {
    const { controller, inner, outer } = this
    while (this.rounds < outer && controller.running) {
      let sum = 0
      for (let n = 1; n <= inner; n++) sum += Math.sqrt(n)
      this.sum += sum
      this.rounds++

      controller.display(`Round ${this.rounds} of ${outer}`)
      controller.setPercent((this.rounds * 100) / outer)
      if (this.failHalfway && this.rounds >= outer / 2) {
        throw new RangeError(`Gave up in round ${this.rounds}`)
      }
    }
  }
}
