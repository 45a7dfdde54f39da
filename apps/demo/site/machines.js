import { fork } from 'node:child_process'
import { json } from 'node:stream/consumers'

const SIGNALS = new Map([
  ['Deploy', 'SIGTERM'],
  ['Kill', 'SIGKILL'],
])

/** Starts two working machines. Gives a middleware that lists them, and acts on one at a POST of its index and an action. */
export function machines(file) {
  const all = []
  function start(index) {
    const machine = { state: 'starting', child: fork(file), action: undefined }
    machine.child.on('message', (busy) => (machine.state = busy ? 'busy' : 'idle'))
    machine.child.on('close', () => {
      machine.state = 'dead'
      if (machine.action === 'Deploy') start(index)
    })
    all[index] = machine
  }
  for (const index of [0, 1]) start(index)

  return async (request, response) => {
    // Another site cannot send this type.
    if (request.method === 'POST' && request.headers['content-type'] === 'application/json') {
      const { index, action } = { ...(await json(request).catch(() => {})) }
      const machine = Number.isInteger(index) && all[index]
      if (!machine) return response.writeHead(400).end('Send the index of a worker.')
      machine.action = action
      if (machine.state === 'dead') start(index)
      else if (SIGNALS.has(action)) machine.child.kill(SIGNALS.get(action))
    }
    response.setHeader('content-type', 'application/json')
    response.end(JSON.stringify(all.map(({ state }) => state)))
  }
}
