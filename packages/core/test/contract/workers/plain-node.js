// Jobs that do to their thread what programs do to plain Node.
import { expose } from '@meanwhile/core/worker'
import { jobs } from '../jobs.js'
import { reject } from '../rejections.js'

const real = process
const { emit } = process

expose({
  reject,
  threadId: jobs.threadId,
  echo: jobs.echo,
  exitOnRejections: () => void real.on('unhandledRejection', () => real.exit(1)),
  /** As signal-exit does, each time that a library starts or stops using it. */
  restoreEmit: () => void (real.emit = emit),
  /** Its cancel goes unhandled as a rejection, and only then does it end. */
  dropCancel(_, controller) {
    const { signal } = controller
    controller.display('looping')
    return new Promise((resolve) => {
      signal.onabort = () => {
        Promise.reject(signal.reason)
        setImmediate(resolve, 'ended')
      }
    })
  },
  /** The same, but it never ends. */
  loseCancel(_, controller) {
    const { signal } = controller
    signal.onabort = () => void Promise.reject(signal.reason)
    controller.display('looping')
    return new Promise(() => {})
  },
  replaceProcess() {
    // So that the thread has to make itself exit.
    setInterval(() => {}, 1000)
    globalThis.process = {}
  },
  print: (length) => real.stdout.write('x'.repeat(length)),
  throwLater: () => new Promise(() => setImmediate(() => JSON.parse('{'))),
  throwCancel(_, controller) {
    controller.display('looping')
    return new Promise(() => setInterval(() => controller.throwIfCancelled(), 2))
  },
})
