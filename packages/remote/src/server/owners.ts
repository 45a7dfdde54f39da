// Who sends a request, and whether that is who it was made for.
import { MeanwhileError } from '@meanwhile/core'
import { invalid } from '@meanwhile/core/internal'
import { isOwnerId } from '../wire/failures.js'
import type { OwnerTag, RequestBody } from '../wire/messages.js'
import type { Settings } from './options.js'
import { Refused } from './refusal.js'

/** A digest takes a turn on another thread, so the tags of this many recent owners are kept. */
const KEPT_TAGS = 1000
const tags = new Map<string, OwnerTag>()

/** It is the same on every server, and after a restart. */
async function tagOf(owner: string): Promise<OwnerTag> {
  const known = tags.get(owner)
  if (known) return known
  const text = new TextEncoder().encode(JSON.stringify(['meanwhile', owner]))
  const words = new BigUint64Array(await crypto.subtle.digest('SHA-256', text), 0, 2)
  const tag = [...words].map((word) => word.toString(36)).join('-')
  if (tags.size >= KEPT_TAGS) tags.clear()
  tags.set(owner, tag)
  return tag
}

export async function ownerOf(request: Request, { authorize }: Settings): Promise<string> {
  const owner: unknown = await authorize(request)
  if (isOwnerId(owner)) return String(owner)
  // `true`, or a user object, would make all users one owner.
  if (owner) throw invalid('What authorize gives', "the owner's id, as a string or a number")
  throw new Refused(401, new MeanwhileError('UNAUTHORIZED', 'The server refused. Sign in.'))
}

/** Gives the owner's tag, or refuses a request that was made for another. */
export async function checkOwner(owner: string, body: RequestBody): Promise<OwnerTag> {
  const tag = await tagOf(owner)
  const isExpected = (body.ownerId ?? owner) === owner
  if (isExpected && (body.owner ?? tag) === tag) return tag
  const message = 'Somebody else has signed in since this was asked for.'
  const error = new MeanwhileError('UNAUTHORIZED', message, { reason: 'otherUser' })
  // Not 401, at which an app's own `fetch` may sign the new owner out. A page that names its owner
  // is not told of the new one, so that it never goes over to that.
  throw new Refused(409, error, isExpected ? tag : undefined)
}
