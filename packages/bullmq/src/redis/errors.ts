// The errors of Redis and ioredis, as they are handed out: with a code and a cure, and without a password.
import { MeanwhileError } from '@meanwhile/core'
import { isError } from '@meanwhile/core/internal'

interface ClientError extends Error {
  code?: string
  command?: { name: string; args: unknown[] }
  /** Why a Cluster's last node failed. */
  lastNodeError?: Error | null
}

/** The first that fits is given. */
const CURES: [reason: RegExp, cure: string][] = [
  [
    /\b(MOVED|CROSSSLOT)\b/,
    'This is a node of a Cluster, so pass new Cluster(nodes) as connection. ',
  ],
  [
    /\bOOM\b/,
    'Redis is full. Raise its maxmemory, or keep less there: lower limits.keepEnded, and pass large values by reference. ',
  ],
  // Redis hangs up so soon that its reason is often lost.
  [/\b(EPIPE|ECONNRESET)\b/, 'The connection was cut, as it is once Redis has maxclients. '],
  [/\bNOPERM\b.*'info'/, "Add +info to the rules of Redis's user. "],
  [
    /\bNOPERM\b|\bACL\b|user executing the script/,
    "Redis's user lacks a permission, and ACL LOG shows which. ",
  ],
]

const cureOf = (reason: string) => CURES.find(([pattern]) => pattern.test(reason))?.[1] ?? ''

/** Redis repeats the arguments of a command that it does not know, and AUTH may be one. */
const ECHO = /, with args beginning with:.*/g

/** Takes a command's arguments out of its error. They hold the password, or else users' values. */
function conceal(error: ClientError): void {
  if (error.command) error.command = { name: error.command.name, args: [] }
  if (error.message.match(ECHO)) {
    error.message = error.message.replace(ECHO, '')
    error.stack = error.stack?.replace(ECHO, '')
  }
  for (const inner of [error.cause, error.lastNodeError]) if (isError(inner)) conceal(inner)
}

export function unreachable(queue: string, cause: ClientError): MeanwhileError {
  conceal(cause)
  // Node gives no message where it has tried several addresses.
  const reason = [cause.message || cause.code, cause.lastNodeError?.message].join(' ').trim()
  const message = `${cureOf(reason)}Redis cannot be reached for the queue "${queue}": ${reason}`
  return new MeanwhileError('UNREACHABLE', message, { cause })
}

/** As when it is out of memory, or its user may not run scripts. */
export function refused(cause: Error): MeanwhileError {
  conceal(cause)
  const message = `${cureOf(cause.message)}Redis refused: ${cause.message}`
  return new MeanwhileError('REDIS_REFUSED', message, { cause })
}

/** Gives a code to an error that is Redis's own reply. */
export function explained(error: Error): Error {
  if (error.name === 'ReplyError') return refused(error)
  conceal(error)
  return error
}
