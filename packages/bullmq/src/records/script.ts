import { createHash } from 'node:crypto'
import type { Client } from '../redis/clients.js'
import { CALLER } from './lua/caller.js'
import { ENDING } from './lua/ending.js'
import { EVENT_LIST } from './lua/events.js'
import { LISTS } from './lua/lists.js'
import { RECORD } from './lua/record.js'
import { REVIEW } from './lua/review.js'
import { TURNS } from './lua/turns.js'
import { WORKER } from './lua/worker.js'

/** One change of one run, or one look at it. Redis takes it whole, with nothing in between. */
export interface Step {
  /** Numbers, flags and ids of our own making. The script decodes these. */
  readonly fields: { readonly step: string; [name: string]: unknown }
  /** Whatever holds users' text. The script only stores these. */
  readonly texts: readonly string[]
}

export type Chore =
  | ['remove', id: string]
  | ['fail', id: string, reason: string]
  | ['clean', set: 'completed' | 'failed', age: string]

const SCRIPT = `${RECORD}${TURNS}${EVENT_LIST}${LISTS}${ENDING}${REVIEW}${CALLER}${WORKER}
local replies, at = {}, 0
for _, step in ipairs(cjson.decode(ARGV[4])) do
  local isDone, reply, replySize = pcall(steps[step.step], step, unpack(ARGV, 5 + at, 4 + step.texts))
  at = step.texts
  if isDone then table.insert(replies, { reply })
  else table.insert(replies, { false, type(reply) == 'table' and reply.err or tostring(reply) }) end
  -- The steps that are left come again.
  bytesRead = bytesRead + (replySize or 0)
  if bytesRead > 4000000 then break end
end
for channel, lines in pairs(news) do call('PUBLISH', channel, table.concat(lines, '\\n')) end
return { replies, chores }
`
const DIGEST = createHash('sha1').update(SCRIPT).digest('hex')

type Replies = [replies: [reply: unknown, fault?: string][], chores: Chore[]]

/**
 * Takes many steps in one command.
 *
 * @param names The prefixes of our keys and of BullMQ's, and the caller's inbox.
 */
export function takeSteps(redis: Client, names: [string, string, string], steps: Step[]) {
  const texts: string[] = []
  for (const step of steps) step.fields.texts = texts.push(...step.texts)
  const fields = JSON.stringify(steps.map((step) => step.fields))
  // A Cluster goes by the keys that are named, and all the others have the same hash tag. While their
  // slot moves, each node has only some. Both then refuse the whole command, since `probe` never exists.
  const args = [`${names[1]}meta`, `${names[0]}probe`, ...names, fields, ...texts]
  return redis.evalsha(DIGEST, 2, args as never).catch((error: Error) => {
    if (!error.message.startsWith('NOSCRIPT')) throw error
    return redis.eval(SCRIPT, 2, args as never)
  }) as Promise<Replies>
}
