import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'vite'

const root = join(import.meta.dirname, '..')
const outDir = join(root, 'node_modules/.cache/job-server')

/** Node 20 runs no TypeScript, so the server's two files are built first. */
async function load() {
  const input = ['jobs.server.ts', 'chains.worker.ts'].map((file) => join(root, 'src/server', file))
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
  return toNodeHandler((await import(pathToFileURL(join(outDir, 'jobs.server.mjs')))).handler)
}

/** Serves the jobs of the server page from Vite's dev server. */
export const jobServer = () => ({
  name: 'job-server',
  apply: (_, { command, mode }) => command === 'serve' && mode !== 'test',
  async configureServer({ middlewares }) {
    middlewares.use('/api/jobs', await load())
  },
})
