import { expose } from '@meanwhile/core/worker'
import { execSync } from 'node:child_process'
import { once } from 'node:events'
import { writeSync } from 'node:fs'
import { url } from 'node:inspector'
import { sleep, spin } from '../jobs.js'

expose({
  say: (words) => (console.log(words), console.error(words.toUpperCase())),
  inspectorUrl: () => url(),
  /** Writes blocks of 64 kB as a well-mannered producer does, and reports how many. */
  async pour({ blocks, waitsFor }, controller) {
    const block = Buffer.alloc(65_536, 'x')
    const { signal } = controller
    for (let done = 1; done <= blocks; done++) {
      if (waitsFor === 'callback') await new Promise((done) => process.stdout.write(block, done))
      else if (!process.stdout.write(block)) await once(process.stdout, 'drain', { signal })
      controller.setProgress(done)
    }
  },
  shout(lines) {
    for (let line = 0; line < lines; line++) console.log(String(line).padEnd(999))
  },
  /** Prints the numbers up to 30, by three ways in turn. */
  takeTurns(name) {
    const { fd } = process[name]
    for (let n = 0; n < 30; n += 3) {
      process[name].write(`${n}\n`)
      execSync(`echo ${n + 1}`, { stdio: ['ignore', fd, 'ignore'] })
      writeSync(fd, `${n + 2}\n`)
    }
    process[name].write('end\n')
  },
  /** Prints numbered lines in bursts, each of which overfills a pipe. */
  async bursts(count) {
    for (let line = 0; line < count; line++) {
      console.log(String(line).padEnd(999))
      if (line % 400 > 300) await sleep(0)
    }
  },
  sayToFullPipe(words) {
    try {
      for (;;) writeSync(process.stdout.fd, '.'.repeat(4096))
    } catch {
      console.log(words)
    }
  },
  chatter(lines) {
    while (lines--) console.log('a line of some length')
  },
  *bigChunksThenExit() {
    for (let n = 0; n < 5; n++) yield new Uint8Array(1e6).fill(n)
    spin(50)
    process.exit(3)
  },
  *bigChunkThenWork(_, controller) {
    yield new Uint8Array(4e6)
    controller.display('Saving')
    while (controller.running);
  },
})
