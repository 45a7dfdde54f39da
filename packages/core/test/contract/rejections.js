// Ways to leave a rejection unhandled. Given the name of one, this is also a plain Node program.
import { setImmediate as nextTurn } from 'node:timers/promises'

const EVENT = 'unhandledRejection'

const listeners = {
  none() {},
  stays: (hear) => process.on(EVENT, hear),
  once: (hear) => process.prependOnceListener(EVENT, hear),
  gone: (hear) => process.on(EVENT, hear).off(EVENT, hear),
  /** As Mocha's does. */
  emitsAgain(hear) {
    process.once(EVENT, (...args) => {
      hear()
      process.emit(EVENT, ...args)
    })
  },
  uncaughtOnly: (hear) => process.on('uncaughtException', hear),
}

/** Gives what the program saw, if it lives. */
export async function reject(names) {
  const seen = []
  for (const name of names) {
    const hear = () => seen.push(`${name} heard, of ${process.listenerCount(EVENT)} listeners`)
    listeners[name](hear)
    Promise.reject(new Error('stray'))
    await nextTurn()
    process.removeAllListeners(EVENT).off('uncaughtException', hear)
    seen.push(`${name} left the exit code ${process.exitCode}`)
  }
  return seen
}

if (process.argv[1] === import.meta.filename) {
  console.log(JSON.stringify(await reject(process.argv.slice(2))))
}
