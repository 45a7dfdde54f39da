import { fork } from 'node:child_process'
import { json } from 'node:stream/consumers'

/** Starts two working machines. Gives a middleware that lists them, and kills or revives one on a POST of its index. */
export function machines(file) {
  function start() {
    const machine = { state: 'starting', child: fork(file) }
    machine.child.on('message', (busy) => (machine.state = busy ? 'busy' : 'idle'))
    machine.child.on('close', () => (machine.state = 'dead'))
    return machine
  }
  const all = [start(), start()]

  return async (request, response) => {
    // Another site cannot send this type.
    if (request.method === 'POST' && request.headers['content-type'] === 'application/json') {
      const index = await json(request).catch(() => {})
      const machine = Number.isInteger(index) && all[index]
      if (!machine) return response.writeHead(400).end('Send the index of a worker.')
      if (machine.state === 'dead') all[index] = start()
      else machine.child.kill('SIGKILL')
    }
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify(all.map(({ state }) => state)))
  }
}
