// How a message with a user's value is posted, in either direction.
import { isPlainData, sendValue } from '../values/send-value.js'
import type { Survey } from '../values/survey.js'
import { unpackValue } from '../values/value-codec.js'
import type { Down, Mended, Up } from './messages.js'

/** Either end of a transport. */
interface End {
  send(message: unknown, transferables?: object[]): void
}

/**
 * Posts a message as it is, unless its value has to be mended or moved. Throws `NOT_CLONEABLE`, with a
 * path that starts at `name`.
 */
export function post(
  end: End,
  message: Down | Up,
  survey: Survey | undefined,
  name: string,
  moved?: object[],
): void {
  if (survey && !moved && (!survey.special || isPlainData(survey))) {
    try {
      return end.send(message)
    } catch {
      // The careful way cures that, or names the part at fault.
    }
  }
  const parts: unknown[] = message
  sendValue(
    parts[2],
    name,
    ({ value, notes, moved }) => {
      const packed = parts.with(2, value)
      end.send(notes ? ['mw:mended', 0, packed, notes] : packed, moved.length ? moved : undefined)
    },
    moved,
  )
}

/** Gives the message that was carried. */
export const mend = ([, , message, notes]: Mended) =>
  message.with(2, unpackValue(message[2], notes))
