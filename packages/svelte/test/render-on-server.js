import { join } from 'node:path'
import { createServer } from 'vite'
import { svelte } from '@sveltejs/vite-plugin-svelte'

/** Renders the page as a server does: compiled for it, and with no `window`. */
export default async function ({ provide }) {
  const server = { middlewareMode: true, ws: false, watch: null }
  const vite = await createServer({
    root: join(import.meta.dirname, '..'),
    configFile: false,
    plugins: [svelte()],
    server,
    optimizeDeps: { noDiscovery: true },
  })
  const { render } = await vite.ssrLoadModule('svelte/server')
  const { default: Page } = await vite.ssrLoadModule('/test/Page.svelte')
  let launches = 0
  const props = { job: { launch: () => launches++ }, setup: (task) => task.start() }
  const { body } = render(Page, { props })
  const tray = render((await vite.ssrLoadModule('/test/Tray.svelte')).default).body
  await vite.close()
  provide('server', { body, launches, tray })
}
