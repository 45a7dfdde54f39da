import type { State } from '@meanwhile/core'
import { SingleBar } from 'cli-progress'
import { toBytes } from './files.js'
import type { Hashed } from './hash.worker.js'

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\n': '\\n', '\r': '\\r' }

const megabytes = (bytes: number) => (bytes / 1e6).toFixed(1)
/** A file's name must not be able to steer the terminal. */
const printable = (text: string) => text.replace(/\p{Cc}/gu, '?')

/** Result lines on stdout. Problems, and a bar if it is a terminal, on stderr. */
export class Terminal {
  readonly #bar = new SingleBar({
    stream: process.stderr,
    format: '{bar} {value}% | {size} MB | {left} | {name}',
    barsize: 24,
    barCompleteChar: '█',
    barIncompleteChar: '░',
    fps: 20,
    forceRedraw: true,
    clearOnComplete: true,
    // Cut long lines here, and leave the terminal's own wrapping as it is.
    linewrap: null,
    gracefulExit: false,
  })

  show({ status, percent, done, total, remainingMs, text }: State): void {
    const left = remainingMs === null ? '…' : `${Math.ceil(remainingMs / 1000)} s left`
    const size = `${megabytes(done)}/${megabytes(total ?? 0)}`
    const fields = { size, left, name: status === 'cancelling' ? 'Cancelling…' : printable(text) }
    if (this.#bar.isActive) this.#bar.update(percent, fields)
    else this.#bar.start(100, percent, fields)
  }

  /** Prints a line as `sha256sum` does, its escapes included. */
  print(path: string, hashed: Hashed): void {
    // A bar that stops puts the cursor back where it began, so no line may be printed in between.
    this.#bar.stop()
    if ('problem' in hashed) {
      return console.error(`checksum: ${printable(toBytes(path).toString())}: ${hashed.problem}`)
    }
    const name = path.replace(/[\\\n\r]/g, (character) => ESCAPES[character]!)
    process.stdout.write(toBytes(`${name === path ? '' : '\\'}${hashed.digest}  ${name}\n`))
  }

  close(): void {
    this.#bar.stop()
  }
}
