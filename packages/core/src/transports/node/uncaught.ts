import { isUncaughtCancel } from '../../worker/cancel-error.js'
import { process } from './own-process.js'

const REJECTION = 'unhandledRejection'

const isFatal = () =>
  !process.listenerCount('uncaughtException') && !process.hasUncaughtExceptionCaptureCallback?.()

/** Calls `fatal` just before an error that no listener will handle ends this process. */
export function watchFatal(fatal: (error: unknown) => void): void {
  process.on('uncaughtExceptionMonitor', (error) => isFatal() && fatal(error))
}

function swallowNext() {
  try {
    // Unlike a listener, this keeps it from other listeners, which may exit.
    process.setUncaughtExceptionCaptureCallback(() =>
      process.setUncaughtExceptionCaptureCallback(null),
    )
  } catch {
    process.once('uncaughtException', () => {})
  }
}

/** Keeps an uncaught cancel from ending this thread or process. Other errors take Node's own course. */
export function spareCancels(): void {
  process.prependListener('uncaughtExceptionMonitor', (error, origin) => {
    if (isUncaughtCancel(error, origin === REJECTION)) swallowNext()
  })

  // A rejection comes that way too, unless it has a listener. So ours is added only beside another.
  let hasJoined = false
  function join() {
    if (hasJoined) return
    hasJoined = true
    // First, since the other may be one that is called once and is then gone.
    process.prependListener(REJECTION, (reason) => {
      if (!isUncaughtCancel(reason, true) && process.listenerCount(REJECTION) === 1) throw reason
    })
  }
  if (process.listenerCount(REJECTION)) join()
  else process.on('newListener', (name) => name === REJECTION && join())
}
