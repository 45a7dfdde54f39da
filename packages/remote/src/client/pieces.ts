import type { MeanwhileError } from '@meanwhile/core'
import { LEAST_PIECE } from '../wire/messages.js'
import type { Letter } from './lane.js'

/** A piece is sized to take about this long, so that progress moves and other starts do not wait long. */
const PIECE_MS = 700
const FIRST_SIZE = 2 * LEAST_PIECE
/** Halved three times, it fits nginx's default limit. */
const MOST_SIZE = 8e6
/** Some servers cut a request that is too large, with no 413. All common ones take this much. */
const SAFE_SIZE = 5e5

/**
 * Sends the files of a start, one piece at a time, and then the start again. Each reply goes to the
 * start's letter. Gives the function to call with how many bytes the server has, which gives the percent.
 */
export function pieces(id: string, whole: Blob, start: Letter, send: (letter: Letter) => void) {
  let size = FIRST_SIZE
  let most = MOST_SIZE
  return function next(at: number): number {
    let tries = 0
    const piece: Letter = {
      order: { type: 'piece', id, at, size: whole.size },
      // So it goes alone.
      size: Infinity,
      isVoid: start.isVoid,
      bytes() {
        tries++
        if (tries === 2) most = Math.max(size / 2, SAFE_SIZE)
        if (tries > 1) {
          size = FIRST_SIZE
          // A file that has changed on disk fails a request just as an outage does.
          whole
            .slice(at, at + 1)
            .text()
            .catch((error: Error) => start.failed!(error))
        }
        return whole.slice(at, at + Math.floor(size))
      },
      delivered(reply) {
        size = Math.min(LEAST_PIECE + (size * PIECE_MS) / piece.age!(), most)
        start.delivered!(reply)
      },
      failed(error) {
        const isTooLarge = (error as MeanwhileError).code === 'LIMIT_EXCEEDED'
        size /= 2
        most = size
        if (isTooLarge && size >= LEAST_PIECE) next(at)
        else start.failed!(error)
      },
    }
    send(at < whole.size ? piece : start)
    return Math.floor((100 * at) / whole.size)
  }
}
