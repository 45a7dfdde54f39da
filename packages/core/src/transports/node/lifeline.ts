// A child in a synchronous loop would not notice its parent's death, so a second thread holds a pipe
// from the parent. The pipe's end kills the process. Each line on it is a word and a number: the id of
// a probe token that is revoked, negative for an interruption, that of a pause token, or how many bytes of a stream have been written.
import { Worker } from 'node:worker_threads'
import { process } from './own-process.js'
import { UNWRITTEN_AT, UNWRITTEN_BYTES } from './print.js'
import { GROUP_SIGNALS, PRINT_SIGN, PROCESS_SIGN } from './signs.js'

const SOURCE = `
const { fd, revoked, pauses, memory, places } = require('node:worker_threads').workerData
const die = () => process.kill(process.pid, 'SIGKILL')
function obey(word, number) {
  if (word === 'revoke') return Atomics.store(revoked, Math.abs(number) % revoked.length, number)
  if (word === 'pause') {
    Atomics.store(pauses, 0, number)
    return Atomics.notify(pauses, 0)
  }
  const unwritten = new Int32Array(memory, places[word], 1)
  Atomics.sub(unwritten, 0, number)
  Atomics.notify(unwritten, 0)
}
let rest = ''
new (require('node:net').Socket)({ fd, readable: true })
  .on('data', (bytes) => {
    const lines = (rest + bytes).split('\\n')
    rest = lines.pop()
    for (const line of lines) obey(line.split(' ')[0], Number(line.split(' ')[1]))
  })
  .on('error', die)
  .on('close', die)`

/** Starts that thread, if a pool started this process. */
export function takeLifeline() {
  const { [PROCESS_SIGN]: sign, [PRINT_SIGN]: prints = '' } = process.env
  if (!Number(sign)) return
  delete process.env[PROCESS_SIGN]
  delete process.env[PRINT_SIGN]
  const workerData = {
    fd: Number(sign),
    revoked: new Int32Array(new SharedArrayBuffer(1 << 16)),
    /** The latest pause token that is revoked. They count up, and are revoked in order. */
    pauses: new Int32Array(new SharedArrayBuffer(4)),
    memory: new SharedArrayBuffer(UNWRITTEN_BYTES),
    places: UNWRITTEN_AT,
  }
  // With the process's flags or environment, the user's preloads would run here again.
  new Worker(SOURCE, { eval: true, execArgv: [], env: {}, workerData }).unref()
  for (const signal of GROUP_SIGNALS) process.on(signal, () => {})
  return { ...workerData, prints }
}
