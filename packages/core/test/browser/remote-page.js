import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { launch } from '../../../../scripts/browsers.js'

const INDEX =
  '<!doctype html><title>Meanwhile</title><script type="module" src="/page.js"></script>'

/**
 * Opens `site['/page.js']` in a browser. The page asks a loopback server for each request, so any
 * browser that can open a URL will do, with no driver.
 */
export async function openPage(browser, site, headers = {}, patienceMs = 150_000) {
  let waiting, onReply
  const server = createServer(async (request, response) => {
    if (request.url === '/next') {
      const reply = await json(request)
      waiting = response
      return onReply(reply)
    }
    if (request.url.startsWith('/api/')) return site.api(request, response)
    const body = request.url === '/' ? INDEX : site[request.url]
    const type = body?.startsWith('<!doctype') ? 'text/html' : 'text/javascript'
    response.writeHead(body ? 200 : 404, {
      ...headers,
      'Content-Type': `${type}; charset=utf-8`,
      // By the name localhost, this server stands for a CDN.
      'Access-Control-Allow-Origin': '*',
    })
    response.end(body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const nextReply = (ms) =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`${browser} gave no answer in ${ms} ms`)), ms)
      onReply = (reply) => (clearTimeout(timer), resolve(reply))
    })

  let quit
  async function open() {
    await quit?.()
    const opened = nextReply(60_000)
    quit = launch(browser, `http://127.0.0.1:${server.address().port}/`)
    await opened
  }
  await open()

  return {
    async ask(message) {
      // A page that hung on the last request is replaced, so that it fails only that one.
      if (!waiting) await open()
      const replied = nextReply(patienceMs)
      waiting.end(JSON.stringify(message))
      waiting = undefined
      const { value, error } = await replied
      if (error) throw new Error(error)
      return value
    },
    async close() {
      await quit()
      server.closeAllConnections()
      server.close()
    },
  }
}
