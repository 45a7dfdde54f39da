import { expose } from '@meanwhile/core/worker'
import { execSync } from 'node:child_process'
import { once } from 'node:events'
import { Worker, workerData } from 'node:worker_threads'

expose({
  workerData: () => workerData,
  pid: () => process.pid,
  say: (words) => console.log(words),
  crash: (signal) => process.kill(process.pid, signal),
  /** A native call, which no kill interrupts. It takes no longer on a busy machine. */
  block: () => void execSync('sleep 1'),
  hoard(isSpared) {
    if (isSpared) return
    for (const hoard = []; ;) hoard.push(new Array(10_000).fill(Math.random()))
  },
  deaf(_, controller) {
    controller.display(String(process.pid))
    for (;;);
  },
  /** Its own thread imports a job file, and exits only if `expose` left it alone. */
  async startThread() {
    const [code] = await once(new Worker(new URL('./jobs.js', import.meta.url)), 'exit')
    return code
  },
})
