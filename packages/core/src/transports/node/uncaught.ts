import { isUncaughtCancel } from '../../worker/cancel-error.js'

const REJECTION = 'unhandledRejection'

const isFatal = () =>
  !process.listenerCount('uncaughtException') && !process.hasUncaughtExceptionCaptureCallback?.()

/** Calls `fatal` just before an error that no listener will handle ends this process. */
export function watchFatal(fatal: (error: unknown) => void): void {
  process.on('uncaughtExceptionMonitor', (error) => isFatal() && fatal(error))
}

/** Keeps an uncaught cancel from ending this thread or process. Other errors take Node's own course. */
export function spareCancels(): void {
  process.prependListener('uncaughtExceptionMonitor', (error) => {
    if (isUncaughtCancel(error)) process.once('uncaughtException', () => {})
  })

  // A rejection comes that way too, unless it has a listener. So ours is added only beside another.
  let hasJoined = false
  function join() {
    if (hasJoined) return
    hasJoined = true
    // First, since the other may be one that is called once and is then gone.
    process.prependListener(REJECTION, (reason) => {
      if (!isUncaughtCancel(reason) && process.listenerCount(REJECTION) === 1) throw reason
    })
  }
  if (process.listenerCount(REJECTION)) join()
  else process.on('newListener', (name) => name === REJECTION && join())
}
