import { join } from 'node:path'
import { preview } from 'vite'

/** Serves `dist` as a static host would: from a sub-path, and with no special headers. */
export async function serveBuild() {
  const server = await preview({
    configFile: false,
    root: join(import.meta.dirname, '..'),
    base: '/some/sub-path/',
    appType: 'mpa',
    preview: { host: '127.0.0.1', port: 0 },
  })
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}
