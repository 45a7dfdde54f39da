const { createThread } = require('@meanwhile/core')
const { nodeThreads } = require('@meanwhile/core/node')

const thread = createThread(nodeThreads(require.resolve('./primes.worker.js')))
const countPrimes = thread.job('countPrimes')

async function main() {
  console.log(`${await countPrimes.run(1000)} primes below 1000`)

  const abort = new AbortController()
  const onProgress = ({ status, percent, result }) => {
    if (percent >= 1) abort.abort()
    if (status === 'cancelled') console.log(`${status} at ${percent}% with ${result} primes`)
  }
  await countPrimes.run(1e8, { signal: abort.signal, onProgress }).catch((error) => {
    if (error !== abort.signal.reason) throw error
  })
}

main()
