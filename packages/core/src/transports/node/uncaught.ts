import { beforeCancelErrors, isUncaughtCancel } from '../../worker/cancel-error.js'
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

type Emit = (name: unknown, ...args: unknown[]) => boolean
let ownEmit: Emit | undefined

/**
 * Tells Node that a cancel's rejection is handled. A listener could not do that for cancels alone: to
 * have one at all changes what Node does with the other rejections.
 */
function interceptRejections() {
  const emitter = process as { emit: Emit }
  const { emit } = emitter
  // Asked at each cancel, since libraries such as signal-exit put back an `emit` that they took earlier.
  if (emit === ownEmit) return
  ownEmit = function (this: unknown, name, ...args) {
    const isCancel = name === REJECTION && isUncaughtCancel(args[0], true)
    return isCancel || emit.call(this, name, ...args)
  }
  emitter.emit = ownEmit
}

/** Keeps an uncaught cancel from ending this thread or process. Other errors take Node's own course. */
export function spareCancels(): void {
  process.prependListener('uncaughtExceptionMonitor', (error, origin) => {
    if (isUncaughtCancel(error, origin === REJECTION)) swallowNext()
  })
  beforeCancelErrors(interceptRejections)
}
