import { Controller, createThread } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import type { jobs } from './primes.worker.ts'

const thread = createThread<typeof jobs>(
  nodeThreads(new URL('./primes.worker.ts', import.meta.url)),
)
const countPrimes = thread.job('countPrimes')

console.log(`${await countPrimes.run(1000)} primes below 1000`)

const controller: Controller = new Controller({
  progress: (percent) => percent >= 1 && controller.cancel(),
})
const { status, percent, result } = await controller.start(countPrimes, 1e8)
console.log(`${status} at ${percent}% with ${result} primes`)
