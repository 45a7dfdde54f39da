import { connect } from '@meanwhile/remote'
import { expect, test } from 'vitest'
import { handlerOf } from './support/serve.js'

function pageOf() {
  const { handler } = handlerOf()
  const fetch = (url, init) => handler(new Request(url, init))
  return connect('http://app.test/', { fetch, headers: { user: 'ann' } })
}

test.each([
  [/^key .* Give it to server\.job/, () => pageOf().job('echo').run(1, { key: 'k' })],
  [/^title .* Give it to run or start/, () => pageOf().job('echo', { key: 'k', title: 'A' })],
  [/^attempts .*serveJobs/, () => pageOf().job('echo', { attempts: 2 })],
  [/^The options of server\.job must be an object/, () => pageOf().job('echo', 'k')],
  [/^key .* Give it to server\.job/, () => connect('/', { key: 'k' })],
  [/^credentials .* It takes .*fetch/, () => connect('/', { credentials: 'include' })],
  [/^timeout .* limits/, () => handlerOf({ timeout: 1 })],
  [/^force .* It takes cancelAfter/, () => handlerOf().handler.close({ force: true })],
])('an option is refused with %s', async (words, call) => {
  await expect(async () => call()).rejects.toThrow(words)
})
