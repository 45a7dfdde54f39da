import { Controller } from '@meanwhile/core'
import { connect } from '@meanwhile/remote'
import { randomBytes } from 'node:crypto'
import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect } from 'vitest'
import { tarballOf } from './project.js'
import { sampleOf } from './samples.js'

/** What a project installs to follow `docs/remote.md`. */
export const remoteExtras = () => ({
  '@meanwhile/remote': `file:${tarballOf('remote')}`,
  zod: '4',
  esbuild: '0',
})

/** What `docs/files.md` adds to a server, with a job that gives back the file that it takes. */
const withFiles = (source) =>
  source
    .replace('import { serveJobs }', "import { diskFiles } from '@meanwhile/remote/files'\n$&")
    .replace('jobs: {', "files: diskFiles('files'),\n  $& ...{ copy: z.file() },")

/** Follows that page: builds the worker file, and copies `jobs.server.ts` and the named samples. */
export async function addServer({ cwd, $ }, workerFile, ...samples) {
  for (const name of ['jobs.server.ts', ...samples]) {
    const typesFrom = `./${workerFile.replace(/\.ts$/, '')}`
    mkdirSync(dirname(join(cwd, name)), { recursive: true })
    const source = sampleOf('docs/remote.md', name).replace('./primes.worker', typesFrom)
    writeFileSync(join(cwd, name), withFiles(source))
  }
  const worker = `import './${workerFile}'
    import { download, expose } from '@meanwhile/core/worker'
    expose({ copy: (file) => download(file) })`
  writeFileSync(join(cwd, 'served.worker.js'), worker)
  await $`npx esbuild served.worker.js --bundle --platform=node --format=esm --outfile=workers/primes.mjs`
}

/** Updates must come while the run is active, which they do not if anything holds the stream back. */
export async function useTheServer(url) {
  const server = connect(url, { giveUpAfter: 5000 })
  const countPrimes = server.job('countPrimes')
  expect(await countPrimes.run(1000)).toBe(168)
  await expect(countPrimes.run('ten')).rejects.toMatchObject({ code: 'INVALID_INPUT' })
  const controller = new Controller()
  const run = controller.start(countPrimes, 1e9)
  const reports = new Set()
  controller.subscribe(({ done }) => reports.add(done))
  await expect.poll(() => reports.size, { timeout: 4000 }).toBeGreaterThan(3)
  controller.cancel()
  expect(await run).toMatchObject({ status: 'cancelled', result: expect.any(Number) })

  const bytes = randomBytes(6e6)
  const copy = await server.job('copy').run(new File([bytes], 'a.bin'))
  const rest = await fetch(copy.url, { headers: { range: 'bytes=5-' } })
  expect([rest.status, bytes.subarray(5).equals(await rest.bytes())]).toEqual([206, true])
  return countPrimes
}
