// The jobs that serve in Node and in a page.
import { savePoint } from '@meanwhile/core/worker'

/** About a microsecond of work, for the right number of rounds. */
function body(seed, rounds) {
  for (let n = 0; n < rounds; n++) seed = (seed * 31 + n) | 0
  return seed
}

function plainLoop(count, rounds, controller) {
  let sum = 0
  for (let row = 0; row < count && controller.running; row++) sum = body(sum, rounds)
  return sum
}

function savingLoop(count, rounds, controller, point) {
  let sum = 0
  for (let row = 0; row < count && controller.running; row++) {
    sum = body(sum, rounds)
    point.save({ row: row + 1, sum })
  }
  return sum
}

function timeOf(work) {
  const start = performance.now()
  work()
  return performance.now() - start
}

export const jobs = {
  /** Gives how much longer a 1 µs loop takes with a save in each iteration. The two take turns. */
  loopCost(samples, controller) {
    const point = savePoint(controller, {})
    const COUNT = 4000
    let rounds = 500
    for (let turn = 0; turn < 200; turn++) {
      savingLoop(COUNT, rounds, controller, point)
      rounds = Math.ceil(
        (rounds * COUNT) / 1000 / timeOf(() => plainLoop(COUNT, rounds, controller)),
      )
    }
    const ratios = Array.from({ length: samples }, () => {
      let [plain, saving] = [0, 0]
      for (let turn = 0; turn < 50; turn++) {
        plain += timeOf(() => plainLoop(COUNT, rounds, controller))
        saving += timeOf(() => savingLoop(COUNT, rounds, controller, point))
      }
      return saving / plain - 1
    })
    return ratios.sort((a, b) => a - b)[samples >> 1]
  },
  /** With `words`, it saves after each chunk a value with so many counts in it. */
  async stream({ count, length, words }, controller) {
    const point = words !== undefined && savePoint(controller, {})
    const counts = Object.fromEntries(Array.from({ length: words }, (_, n) => [`word ${n}`, n]))
    const text = 'x'.repeat(length)
    for (let row = 0; row < count; row++) {
      await controller.emit({ row, text })
      if (point) point.save({ row: row + 1, counts })
    }
  },
}
