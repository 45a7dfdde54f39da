import { expose, type IController } from '@meanwhile/core/worker'

function isPrime(n: number) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return false
  return true
}

export const jobs = expose({
  countPrimes(limit: number, controller: IController) {
    let count = 0
    for (let n = 2; n < limit && controller.running; n++) {
      if (isPrime(n)) count++
      controller.setProgress(n, limit)
    }
    return count
  },
})
