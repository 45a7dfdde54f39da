import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'
import { machines } from './machines.js'

const root = join(import.meta.dirname, '..')
const outDir = join(root, 'node_modules/.cache/job-server')

const FILES = ['jobs.server.ts', 'fleet.server.ts', 'machine.ts', 'chains.worker.ts']

/** Node 20 runs no TypeScript, so the server's files are built first. */
async function load(name) {
  const input = FILES.map((file) => join(root, 'src/server', file))
  await build({
    root,
    configFile: false,
    logLevel: 'error',
    ssr: { external: true },
    build: {
      ssr: true,
      outDir,
      rolldownOptions: { input, output: { entryFileNames: '[name].mjs' } },
    },
  })
  const { toNodeHandler } = await import('@meanwhile/remote/node')
  return toNodeHandler((await import(pathToFileURL(join(outDir, name)))).handler)
}

/** Serves the jobs of the server page from Vite's dev server. */
export const jobServer = () => ({
  name: 'job-server',
  apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',
  async configureServer({ middlewares }) {
    const hasFleet = !!process.env.VITE_FLEET
    middlewares.use('/api/jobs', await load(hasFleet ? 'fleet.server.mjs' : 'jobs.server.mjs'))
    if (hasFleet) middlewares.use('/api/machines', machines(join(outDir, 'machine.mjs')))
  },
})
