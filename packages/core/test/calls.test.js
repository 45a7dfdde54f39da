// The length of a plain run's path. V8 counts the calls, so a busy machine barely changes the figure.
import { execFile } from 'node:child_process'
import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'

/** Lower it with fewer layers and less bookkeeping, and never with longer functions. */
const BUDGET = 80
const RUNS = 2000

test(`a plain run makes at most ${BUDGET} calls of the library's functions, on both sides`, async () => {
  const folder = mkdtempSync(join(tmpdir(), 'calls-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const script = fileURLToPath(new URL('./counted-runs.js', import.meta.url))
  const env = { ...process.env, NODE_V8_COVERAGE: folder }
  await promisify(execFile)(process.execPath, [script, RUNS], { env })

  const counts = readdirSync(folder)
    .flatMap((name) => JSON.parse(readFileSync(join(folder, name))).result)
    .filter(({ url }) => url.includes('/core/dist/'))
    .flatMap(({ functions }) =>
      functions.map(({ functionName, ranges }) => [functionName, ranges[0].count]),
    )
  const callsOf = (list) => list.reduce((sum, [, count]) => sum + count, 0) / RUNS
  // One function of each side shows that both were counted.
  expect(callsOf(counts.filter(([name]) => /^(submit|execute)$/.test(name)))).toBeCloseTo(2)
  expect(callsOf(counts)).toBeLessThanOrEqual(BUDGET)
})
