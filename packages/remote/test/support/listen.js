import { once } from 'node:events'
import { createServer } from 'node:http'

/** Serves on loopback, on a free port unless one is given. */
export async function listen(listener, port = 0) {
  const server = createServer(listener)
  await once(server.listen(port, '127.0.0.1'), 'listening')
  return {
    server,
    port: server.address().port,
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => void server.close().closeAllConnections(),
  }
}
