import type { Port } from '../../seams/transport.js'
import { nextTurn } from '../../time/timers.js'
import { isUncaughtCancel } from '../../worker/cancel-error.js'
import { blobProbe } from './probe.js'

interface WorkerScope extends Pick<Window, 'close'> {
  addEventListener: Window['addEventListener']
  postMessage(message: unknown, transferables?: object[]): void
}

/** An error that rose from a worker inside this one has no value. Nor have the few named here. */
const isFromInnerWorker = ({ error, message }: ErrorEvent) =>
  error == null && !/^(uncaught( exception:)? )?(null|undefined)$|^script error/i.test(message)

/** This Web Worker's end of `webWorkers`, if this is one. */
export function webPort(): Port | undefined {
  if (!('DedicatedWorkerGlobalScope' in globalThis)) return
  const scope = globalThis as unknown as WorkerScope
  const listen = scope.addEventListener.bind(scope)
  const probe = blobProbe()
  const faults: [event: Event, cause: unknown][] = []
  let hasPool = false
  let fatal: ((cause: unknown) => void) | undefined

  // Any listener may handle a fault, so it is judged later: before the next message, at the latest.
  function judgeFaults() {
    for (let fault; (fault = faults.shift());) if (!fault[0].defaultPrevented) fatal?.(fault[1])
  }

  function onFault(event: Event, cause: unknown) {
    if (isUncaughtCancel(cause, !(event instanceof ErrorEvent))) {
      event.preventDefault()
      event.stopImmediatePropagation()
    } else {
      faults.push([event, cause])
      nextTurn(judgeFaults)
    }
  }

  // A page hears nothing of close() or of a rejection, and gets only the text of an error.
  listen('unhandledrejection', (event) => onFault(event, event.reason))
  listen('error', (event) => {
    if (!isFromInnerWorker(event)) return onFault(event, event.error ?? event.message)
    if (!hasPool) return
    // It interrupted nothing here, and rises even if a library such as fflate has passed it on.
    event.preventDefault()
    console.error(event.message)
  })
  listen('message', ({ data }) => (hasPool ||= Array.isArray(data) && data[0] === 'mw:hello'))
  const close = scope.close.bind(scope)
  scope.close = () => {
    fatal?.(new Error('It called close().'))
    close()
  }

  const listeners: Parameters<Port['listen']>[] = []
  function tellListeners(data: unknown) {
    judgeFaults()
    for (const [message, unreadable] of listeners) {
      // Chromium gives null, not `messageerror`, for a value too deep for the worker's stack.
      if (data === null) unreadable()
      else message(data)
    }
  }

  return {
    send: scope.postMessage.bind(scope),
    listen(message, unreadable) {
      listeners.push([message, unreadable])
      if (listeners.length > 1) return
      listen('message', ({ data }) => tellListeners(data))
      listen('messageerror', () => tellListeners(null))
    },
    watch: (listener) => void (fatal = listener),
    ...probe,
  }
}
