// A deploy is never at one moment. Each release's own code, built from git, meets today's over HTTP and in Redis.
import { execa } from 'execa'
import { once } from 'node:events'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startRedis } from '../scripts/redis.js'
import { ROOT } from './support/pack.js'
import { build, filesOf, RELEASES } from './support/release.js'

const TALKED =
  "[ 'completed', { input: Map(1) { 1n => [ 1970-01-01T00:00:00.000Z, Uint8Array(2) [ 1, 2 ], 'é' ] }, answer: 'Ann' }, 4, [ 1, 2 ] ]"
const USED = [
  TALKED,
  TALKED,
  "[ 'failed', 'RangeError: Too far.', null, [] ]",
  "[ 'cancelled', 'partial', null, [] ]",
  TALKED,
]

describe.each(RELEASES.filter(({ formats }) => formats))('release $commit', (release) => {
  const root = filesOf(release.commit)
  const folders = { released: join(root, 'mixed'), today: join(import.meta.dirname, 'mixed') }
  beforeAll(async () => {
    cpSync(folders.today, folders.released, { recursive: true })
    await build(root)
  })

  const party = (side, ...args) => execa({ cwd: folders[side], lines: true })`node party.js ${args}`

  function keep(side, ...args) {
    const child = party(side, ...args)
    const ended = child.catch(({ stderr }) => stderr)
    onTestFinished(async () => {
      child.kill()
      expect(await ended).toEqual([])
    })
    return child
  }

  test.each(release.formats)('its samples in %s are still the ones that are tested', (file) => {
    const read = (folder) => JSON.parse(readFileSync(join(folder, file)))
    expect(read(ROOT)).toEqual(read(root))
  })

  test.each([
    ['today', ['resumed', 'resumed']],
    ['released', ['started over', 'PROTOCOL_MISMATCH']],
  ])(
    'runs that are handed over to a worker of %s repeat no chunk, for any reader',
    async (side, ends) => {
      const { url, close } = await startRedis()
      onTestFinished(close)
      await party('today', 'handOver', url)
      keep(side, 'worker', url)
      for (const reader of ['released', 'today']) {
        expect((await party(reader, 'attachToBoth', url)).stdout).toEqual(
          ends.map((end) => `'${end}'`),
        )
      }
    },
  )

  const LISTED = ["[ 'Talk', 'talk', 'completed' ]"]

  test("with its server, today's list has the page's own runs", async () => {
    const [url] = await once(keep('released', 'server').stdout, 'data')
    expect((await party('today', 'listOwn', `${url}`.trim())).stdout).toEqual(LISTED)
  })

  test("a run that its worker ends stays in today's list", async () => {
    const { url, close } = await startRedis()
    onTestFinished(close)
    keep('released', 'worker', url)
    expect((await party('today', 'listOnQueue', url)).stdout).toEqual(LISTED)
  })

  describe.each([
    ['released', 'today'],
    ['today', 'released'],
  ])('one side %s, and the other %s', (one, other) => {
    test("the first's page works with the other's server", async () => {
      const [url] = await once(keep(other, 'server').stdout, 'data')
      expect((await party(one, 'page', `${url}`.trim())).stdout).toEqual(USED)
    })

    test("the first's runs are done by the other's worker, and read by both", async () => {
      const { url, close } = await startRedis()
      onTestFinished(close)
      await party(one, 'add', url)
      keep(other, 'worker', url)
      for (const side of [other, one]) {
        expect((await party(side, 'attach', url)).stdout).toEqual([TALKED])
      }
      expect((await party(one, 'caller', url)).stdout).toEqual(USED)
    })
  })
})
