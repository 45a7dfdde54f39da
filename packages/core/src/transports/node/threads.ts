import {
  getEnvironmentData,
  setEnvironmentData,
  Worker,
  type WorkerOptions,
} from 'node:worker_threads'
import { captureContext } from './async-context.js'
import { usableCores } from './cores.js'
import { toFileUrl } from './file-url.js'
import { inheritedFlags } from './flags.js'
import { checkNodeOptions } from './options.js'
import { Output, type NodeTransport } from './output.js'
import { process } from './own-process.js'
import { confirmPrint, STREAMS, UNWRITTEN_BYTES, type Print } from './print.js'
import { THREAD_SIGN } from './signs.js'
import { readLink, type Link } from './thread-link.js'
import { entryUnderTsx } from './tsx-entry.js'

/** Environment data is copied as the thread is made, and leaves `workerData` to the user. */
function startSigned(entry: URL, options: WorkerOptions, memory: SharedArrayBuffer) {
  // This may be a pool's thread itself, and not yet have taken its own sign.
  const ownSign = getEnvironmentData(THREAD_SIGN)
  setEnvironmentData(THREAD_SIGN, memory)
  try {
    return new Worker(entry, options)
  } finally {
    setEnvironmentData(THREAD_SIGN, ownSign ?? false)
  }
}

/**
 * Runs a worker file on Node's `worker_threads`.
 *
 * @param workerOptions Passed to each `new Worker`: `resourceLimits`, `workerData`, `env` and so on.
 * @example
 * createPool(nodeThreads(new URL('./primes.worker.js', import.meta.url)))
 */
export function nodeThreads(file: string | URL, workerOptions?: WorkerOptions): NodeTransport {
  checkNodeOptions(workerOptions)
  const url = toFileUrl(file)
  const entry = entryUnderTsx(url) ?? url
  // Left to Node where possible: a list that is spelled out may not hold V8 flags.
  const flags = process.execArgv.some((flag) => flag.startsWith('--input-type')) && {
    execArgv: inheritedFlags(),
  }
  const outputs = {
    stdout: new Output('stdout', !!workerOptions?.stdout),
    stderr: new Output('stderr', !!workerOptions?.stderr),
  }
  // With these set, a thread whose output is read keeps Node alive even when it is idle.
  const printing = { stdout: false, stderr: false }
  let cores: number | undefined
  return {
    get cores() {
      return (cores ??= usableCores())
    },
    captureContext,
    sharesMemory: true,
    stdout: outputs.stdout.readable,
    stderr: outputs.stderr.readable,
    open(events) {
      const memory = new SharedArrayBuffer(UNWRITTEN_BYTES)
      const worker = startSigned(entry, { ...flags, ...workerOptions, ...printing }, memory)
      let readWaiting: (() => void) | undefined
      const catchUp = () => readWaiting?.()
      function receive(data: unknown) {
        const tag: unknown = Array.isArray(data) && data[0]
        if (tag === 'mw:link') readWaiting ??= readLink(data as Link, receive, events.unreadable)
        else if (tag === 'mw:print') print(data as Print)
        else events.message(data)
      }
      function print([, name, { buffer, length }]: Print) {
        outputs[name].write(Buffer.from(buffer), () => confirmPrint(memory, name, length))
      }
      worker.on('message', receive)
      worker.on('messageerror', () => readWaiting ?? events.unreadable())
      // What is printed before `expose` comes by Node's own way.
      for (const name of STREAMS) {
        if (workerOptions?.[name] && worker[name]) outputs[name].readFrom(worker[name].unpipe())
      }
      let cause: unknown
      worker
        .on('error', (error) => (cause ??= error))
        // Node delivers the last messages before `exit`, but not before `error`.
        .on('exit', (code) => {
          catchUp()
          events.failure(cause ?? new Error(`It exited with code ${code}.`))
        })
      return {
        send: (message, moved) => worker.postMessage(message, moved as ArrayBuffer[]),
        catchUp,
        terminate: () => worker.terminate(),
        keepAlive: (on) => (on ? worker.ref() : worker.unref()),
      }
    },
  }
}
