import type { ChildProcess, ForkOptions } from 'node:child_process'
import type { Socket } from 'node:net'
import type { ThreadEvents } from '../../seams/transport.js'
import { ownTimer } from '../../time/timers.js'
import { afterFlush, canKeepOrder, readNow } from './direct-print.js'
import { childFlags } from './flags.js'
import type { Output } from './output.js'
import { process } from './own-process.js'
import { isPrint, STREAMS } from './print.js'
import { decode, encode, frameReader, unwrapper } from './process-codec.js'
import { DIRECT, PRINT_SIGN, PROCESS_SIGN } from './signs.js'

/** How much of a child's last output goes into the error of its death. */
const LAST_WORDS = 2000
/** A grandchild can hold a dead child's pipes open, so they are not waited on for longer. */
const DRAIN_MS = 200

const children = new Set<ChildProcess>()

/** Covers a child that is stuck before it imports the library, and so has no lifeline yet. */
function killAll() {
  for (const child of children) child.kill('SIGKILL')
}

export interface ChildSettings {
  readonly path: string
  readonly forkOptions: ForkOptions
  /** The user's. Two pipes follow them: the lifeline, and the one that messages come up by. */
  readonly stdio: unknown[]
  readonly stdout: Output
  readonly stderr: Output
}

export interface ChildEvents extends Omit<ThreadEvents, 'failure'> {
  /** Comes once, after the child's last message. */
  readonly gone: (cause: unknown, signal: string | null) => void
}

export interface Child {
  send(message: unknown): void
  terminate(): Promise<void>
  keepAlive(on: boolean): void
  revokeToken(id: string): void
  revokePauseToken(id: string): void
}

function printSign(stdio: unknown[]) {
  const words = STREAMS.map((name, at) => {
    const way = stdio[at + 1]
    if (way !== 'inherit' && way !== 'pipe' && way !== 'overlapped') return ''
    return canKeepOrder(name, way === 'inherit') ? name + DIRECT : name
  })
  return words.join()
}

/** Starts one child process. */
export function startChild(settings: ChildSettings, events: ChildEvents): Child {
  // Loaded here, so that programs that use only threads start sooner.
  const { fork } = process.getBuiltinModule('node:child_process')
  const { path, forkOptions, stdio } = settings
  const { env, execArgv } = childFlags(forkOptions)
  const sign = printSign(stdio)
  const child = fork(path, {
    // A child ignores SIGTERM.
    killSignal: 'SIGKILL',
    ...forkOptions,
    execArgv,
    env: { ...env, [PROCESS_SIGN]: String(stdio.length), [PRINT_SIGN]: sign },
    stdio: [...stdio, 'pipe', 'pipe'] as ForkOptions['stdio'],
    serialization: 'advanced',
  })
  if (!children.size) process.on('exit', killAll)
  children.add(child)

  const pipes = (child.stdio ?? []) as unknown as (Socket | null)[]
  const [lifeline, messages] = pipes.slice(stdio.length)
  let lastWords = ''
  const remember = (bytes: Buffer) =>
    (lastWords = (lastWords + bytes.toString()).slice(-LAST_WORDS))
  function onMessage(data: unknown) {
    if (!isPrint(data)) return events.message(data)
    const [, name, { buffer, length }, direct = 0] = data
    const pipe = child[name]
    if (pipe && direct) readNow(pipe)
    const bytes = Buffer.from(buffer)
    if (name === 'stderr') remember(bytes)
    const confirm = () => lifeline?.write(`${name} ${direct + length}\n`)
    // Once it is told, the child writes to the descriptor again, so its bytes must be there by then.
    const mustFlush = length && sign.includes(name + DIRECT) && !pipe
    settings[name].write(bytes, mustFlush ? () => afterFlush(name, confirm) : confirm)
  }
  const receive = (bytes: Uint8Array) => decode(bytes, onMessage, events.unreadable)
  child.on('message', unwrapper(receive))
  messages?.on('data', frameReader(receive))

  // What the child writes directly, or its subprocesses do, comes by the streams' own pipes.
  child.stderr?.on('data', remember)
  if (child.stdout) settings.stdout.readFrom(child.stdout)
  if (child.stderr) settings.stderr.readFrom(child.stderr)
  // An error on a pipe means that the child is gone, which is reported below.
  for (const pipe of pipes)
    pipe
      ?.on('error', () => {})
      .resume()
      .unref()

  const gone = new Promise<unknown>((resolve) => {
    const report = () => {
      const how = child.signalCode ?? `code ${child.exitCode}`
      resolve(new Error(`Its process exited with ${how}. ${lastWords}`.trim()))
    }
    child.on('error', resolve).on('close', report)
    child.on('exit', () => child.on('close', ownTimer(DRAIN_MS, report)))
  }).then((cause) => {
    children.delete(child)
    if (!children.size) process.off('exit', killAll)
    events.gone(cause, child.signalCode)
  })

  return {
    send: (message) => child.send({ meanwhile: encode(message) }, () => {}),
    terminate: () => (child.kill('SIGKILL'), gone),
    keepAlive(on) {
      for (const handle of [child, child.channel]) handle?.[on ? 'ref' : 'unref']()
    },
    revokeToken: (id) => lifeline?.write(`revoke ${id}\n`),
    revokePauseToken: (id) => lifeline?.write(`pause ${id}\n`),
  }
}
