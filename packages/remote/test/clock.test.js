// The servers here have processes of their own, so that only the page's clock moves.
import { expect, onTestFinished, test, vi } from 'vitest'
import { proxy } from './support/proxy.js'
import { pageAt, rejection, serveApart } from './support/serve.js'

const HOUR = 3_600_000

test.each([
  ['forward before it was first sent', HOUR, HOUR],
  ['back after it was first sent', 0, -HOUR],
  ['forward after it was first sent', 0, HOUR],
])('a start does not run again on a new server if the clock steps %s', async (_, before, after) => {
  let step = 0
  const real = Date.now
  const clock = vi.spyOn(Date, 'now').mockImplementation(() => real() + step)
  onTestFinished(() => clock.mockRestore())
  const old = await serveApart()
  let isLost = false
  let next
  const { url } = await proxy(old.port, async ({ orders }) => {
    if (isLost) {
      step = after
      return { port: (await (next ??= serveApart())).port }
    }
    isLost = orders.some(({ job }) => job === 'note')
    return isLost && { after: 'cut' }
  })
  const server = pageAt(url, 'ann', { giveUpAfter: 30_000 })
  await server.job('echo').run()
  step = before
  expect((await rejection(server.job('note').run('once'))).code).toBe('RUN_LOST')
  expect(await server.job('started').run()).toEqual([])
})
