import { toError } from '@meanwhile/core/internal'
import type { Encoded } from '../wire/messages.js'
import { encode } from '../wire/values.js'

/** Encodes the values of one run. A Blob takes a while to read, and what follows it keeps its place. */
export class ValueWriter {
  /** Pending while any value waits. */
  busy: Promise<void> | undefined

  /** Reads a value now, and gives its text, or why it has none, to `use` after that of all earlier ones. */
  write(value: unknown, name: string, use: (text: Encoded | Error) => void): void {
    let encoded: Encoded | Error | Promise<Encoded | Error>
    try {
      encoded = encode(value, name)
      if (typeof encoded !== 'string') encoded = encoded.catch(toError)
    } catch (error) {
      encoded = toError(error)
    }
    if (!this.busy && !(encoded instanceof Promise)) return use(encoded)
    const busy = Promise.all([encoded, this.busy]).then(([text]) => {
      if (this.busy === busy) this.busy = undefined
      use(text)
    })
    this.busy = busy
  }
}
