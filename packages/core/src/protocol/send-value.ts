import { describe, MeanwhileError } from '../values/errors.js'
import { isContainer, rebuild } from '../values/rebuild.js'
import { takeTransferables } from '../values/transfer.js'

interface Sender {
  send(message: unknown, transferables?: object[]): void
}

export const notCloneable = (path: string, reason: string) =>
  new MeanwhileError(
    'NOT_CLONEABLE',
    `${path} cannot go to another thread: ${reason} Send only what structuredClone accepts.`,
  )

export const unreadable = (path: string) => notCloneable(path, 'It may be nested too deeply.')

/**
 * Sends a message whose last element is a user's value, moving what `transfer` marked. Returns
 * whether anything moved. A value that cannot be cloned throws an error with the path to it.
 */
export function sendValue(sender: Sender, message: unknown[], name: string): boolean {
  const last = message.length - 1
  let path = name
  try {
    const moved = takeTransferables(message[last])
    // Node 20 would send a detached buffer as an empty one. A view of one cannot be made.
    for (const item of moved ?? []) if (item instanceof ArrayBuffer) new DataView(item)
    try {
      sender.send(message, moved)
    } catch {
      // Either a proxy, such as reactive state, which a copy cures; or a part to be named.
      const copy = rebuild(
        message[last],
        (part, at) => {
          path = at
          const isMoved = moved?.includes(part as object)
          if (!isContainer(part) && Object(part) === part && !isMoved) structuredClone(part)
          if (typeof part === 'symbol') structuredClone(part)
          return part
        },
        name,
      )
      path = name
      sender.send([...message.slice(0, last), copy], moved)
    }
    return !!moved
  } catch (error) {
    if (error instanceof RangeError) throw unreadable(name)
    throw notCloneable(path, describe(error).slice(-200))
  }
}
