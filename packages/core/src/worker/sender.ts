import type { Up } from '../protocol/messages.js'
import { post } from '../protocol/post.js'
import type { Port } from '../seams/transport.js'
import { kindOf } from '../values/containers.js'
import { checkedCopy } from '../values/send-value.js'
import { slicesOf } from '../values/slices.js'
import { surveyOf, type Survey } from '../values/survey.js'
import { movedBy, type Marks } from '../values/transfer.js'

/** A clone with so many parts takes about 50 ms to read. */
const MAX_PARTS = 200_000
/** So many bytes take as long to read as one part. */
const BYTES_PER_PART = 256

/** The most heap that slicing needs, as a multiple of a value's size. */
const SLICING_HEAP = 8

/** Posts each of a thread's messages at once, so that a kill loses none. It cuts a large value into slices. */
export class Sender {
  readonly #port: Port

  constructor(port: Port) {
    this.#port = port
  }

  /** Copies the message's value now, and gives its size. Throws `NOT_CLONEABLE`, with a path that starts at `name`. */
  send(message: Up, name = '', marks?: Marks): number {
    const survey = surveyOf(message[2])
    const moved = marks && movedBy(marks)
    const isLarge = survey && survey.parts + survey.size / BYTES_PER_PART > MAX_PARTS
    if (isLarge && this.#maySlice(message[2], survey))
      this.#sendSlices(message, survey, name, moved)
    else post(this.#port, message, survey, name, moved)
    return survey?.size ?? Infinity
  }

  /** A clone keeps its own books outside the heap, so a thread that is short of memory uses one. */
  #maySlice(value: unknown, { size }: Survey) {
    return kindOf(value) && size * SLICING_HEAP < (this.#port.freeBytes?.() ?? Infinity)
  }

  #sendSlices(message: unknown[], { special }: Survey, name: string, moved?: object[]) {
    let count = 0
    try {
      for (const slice of slicesOf(message[2] as object, special)) {
        const survey = surveyOf(slice)
        post(this.#port, ['mw:slice', 0, slice, count], survey, name, count ? undefined : moved)
        count++
      }
    } catch (error) {
      // A count that is wrong makes the caller drop the slices.
      this.send(['mw:joined', 0, [], -1])
      // This names the part at fault by its path in the whole value.
      checkedCopy(message[2], name, moved ?? [])
      throw error
    }
    this.send(['mw:joined', 0, message.with(2, undefined), count])
  }
}
