import type { ForkOptions } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import type { Thread, ThreadEvents } from '../../seams/transport.js'
import { startChild, type Child, type ChildSettings } from './child.js'
import { captureContext } from './async-context.js'
import { usableCores } from './cores.js'
import { toFileUrl } from './file-url.js'
import { checkNodeOptions } from './options.js'
import { Output, type NodeTransport } from './output.js'
import { GROUP_SIGNALS } from './signs.js'

/**
 * Runs a worker file in child processes, for native code that may crash. Values are cloned as for
 * threads, but `transfer` copies. No child outlives its parent.
 *
 * @param forkOptions Passed to each `fork`, except `serialization`.
 */
export function nodeProcesses(file: string | URL, forkOptions: ForkOptions = {}): NodeTransport {
  checkNodeOptions(forkOptions)
  const path = fileURLToPath(toFileUrl(file))
  const chosen = forkOptions.stdio ?? (forkOptions.silent ? ['ignore', 'pipe', 'pipe'] : undefined)
  const streams = typeof chosen === 'string' ? [chosen, chosen, chosen] : chosen
  // The default stderr comes through the parent, which keeps its end for the error of a crash.
  const stdio: unknown[] = [...(streams ?? ['ignore', 'inherit', 'pipe'])]
  if (!stdio.includes('ipc')) stdio.push('ipc')
  // Node pipes a stream that a list leaves open.
  const isPiped = (fd: number) =>
    !!streams && ['pipe', 'overlapped'].includes((streams[fd] ?? 'pipe') as string)
  const stdout = new Output('stdout', isPiped(1))
  const stderr = new Output('stderr', isPiped(2))
  return {
    cores: usableCores(),
    captureContext,
    stdout: stdout.readable,
    stderr: stderr.readable,
    open: (events) => openChild({ path, forkOptions, stdio, stdout, stderr }, events),
  }
}

/**
 * A child cannot ignore its group's signals until it has loaded the library. One that they end before
 * that is started once more, so that the runs which wait for it can drain.
 */
function openChild(settings: ChildSettings, events: ThreadEvents): Thread {
  let mayRestart = true
  let isKeptAlive = true
  const start = (): Child =>
    startChild(settings, {
      message(data) {
        mayRestart = false
        events.message(data)
      },
      unreadable: events.unreadable,
      gone(cause, signal) {
        if (!mayRestart || !GROUP_SIGNALS.includes(signal!)) return events.failure(cause)
        mayRestart = false
        try {
          child = start()
          child.keepAlive(isKeptAlive)
        } catch (error) {
          events.failure(error)
        }
      },
    })
  let child = start()
  let tokens = 0
  return {
    send: (message) => child.send(message),
    terminate: () => ((mayRestart = false), child.terminate()),
    keepAlive: (on) => child.keepAlive((isKeptAlive = on)),
    revokePauseToken: (id) => child.revokePauseToken(id),
    createToken() {
      const id = String(++tokens)
      return { id, revoke: (isInterruption) => child.revokeToken(isInterruption ? `-${id}` : id) }
    },
  }
}
