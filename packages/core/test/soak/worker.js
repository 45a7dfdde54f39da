import { expose } from '@meanwhile/core/worker'

// Every start is recorded in a way that outlives the thread: in shared memory in Node, and in a
// message of its own in a browser.
const starts = globalThis.process?.getBuiltinModule('node:worker_threads').workerData
const count = ({ id }) => (starts ? Atomics.add(starts, id, 1) : self.postMessage(id))

expose((setup, thread) => ({
  quick: (input) => (count(input), input.id),
  async work(input, controller) {
    count(input)
    for (let step = 1; step <= input.steps; step++) {
      controller.setProgress(step, input.steps)
      if (step % 2) await controller.checkpoint()
      else await new Promise((resolve) => setTimeout(resolve))
    }
    return input.id
  },
  *chunks(input) {
    count(input)
    for (let n = 0; n < 40; n++) yield n
    return input.id
  },
  async talk(input, controller) {
    count(input)
    for (let n = 0; n < 40; n++) await controller.emit(n)
    return controller.ask(input.id)
  },
  retire: (input) => (count(input), thread.retire(), input.id),
  isSetUp: () => setup === thread.index,
  fail(input) {
    count(input)
    throw new Error(`failed ${input.id}`)
  },
  deaf(input, controller) {
    count(input)
    controller.display('deaf')
    for (;;);
  },
  exit(input) {
    count(input)
    if (globalThis.process) process.exit(1)
    self.close()
  },
}))
