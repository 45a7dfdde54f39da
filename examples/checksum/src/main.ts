import { Controller, createPool, parallel, type ItemResult } from '@meanwhile/core'
import { nodeThreads } from '@meanwhile/core/node'
import { filesOf, type Entry } from './files.js'
import type { Hashed, jobs } from './hash.worker.js'
import { Terminal } from './terminal.js'

const args = process.argv.slice(2).filter((argument, at) => at > 0 || argument !== '--')
if (!args.length || args[0] === '--help') {
  console.error('Usage: pnpm example:checksum <files or folders>')
  process.exit(args.length ? 0 : 2)
}

const files: Entry[] = []
for (const argument of args) for await (const file of filesOf(argument)) files.push(file)

const pool = createPool<typeof jobs>(nodeThreads(new URL('./hash.worker.js', import.meta.url)))
const hashAll = parallel(pool.job('hashFile'), { weight: (file) => file.size })
const terminal = new Terminal()

// Files finish in any order. Each line waits for those before it.
const waiting = new Map<number, Hashed>()
let next = 0
function print(index: number) {
  const hashed = waiting.get(index)!
  waiting.delete(index)
  if ('problem' in hashed) process.exitCode = 1
  terminal.print(files[index]!.path, hashed)
}

const controller = new Controller({
  chunk({ index, result }: ItemResult<Hashed>) {
    waiting.set(index, result)
    while (waiting.has(next)) print(next++)
  },
})
controller.subscribe((state) => terminal.show(state))

// A read from a pipe or a dead mount never gets to ask about the cancel, hence the force.
const cancel = () => controller.cancel({ forceAfter: 2000 })
process.on('SIGINT', cancel)
process.stdout.on('error', cancel)

const { status, error } = await controller.start(hashAll, files)
for (const index of [...waiting.keys()].sort((a, b) => a - b)) print(index)
terminal.close()

if (status === 'cancelled') process.exitCode = 130
if (error) {
  console.error(`checksum: ${error.message}`)
  process.exitCode = 1
}
