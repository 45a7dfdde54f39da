import { once } from 'node:events'
import { connect } from 'node:net'
import { createInterface } from 'node:readline'

/**
 * Counts the commands that name one run, as Redis's MONITOR shows them: those sent, and those inside
 * scripts. The run is the one of this job that `work` starts and awaits.
 */
export async function commandsOf(port, job, work) {
  const socket = connect(port, '127.0.0.1')
  socket.write('MONITOR\r\n')
  const lines = createInterface({ input: socket })
  await once(lines, 'line')
  const counts = { sent: 0, inside: 0 }
  let id
  lines.on('line', (line) => {
    if (!id && line.includes(job)) id = /\\"start\\",\\"id\\":\\"(\w+)/.exec(line)?.[1]
    if (id && line.includes(id)) counts[/^\S+ \[\d+ lua\]/.test(line) ? 'inside' : 'sent']++
  })
  await work()
  // Its last commands follow its end. This one comes after them.
  await new Promise((resolve) => setTimeout(resolve, 300))
  const marker = connect(port, '127.0.0.1').end('ECHO counted\r\n').resume()
  await new Promise((resolve) => lines.on('line', (line) => line.includes('counted') && resolve()))
  for (const each of [socket, marker]) each.destroy()
  if (!id) throw new Error(`No start of ${job} was seen.`)
  return counts
}
