import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { install } from '../support/project.js'
import { sampleOf } from '../support/samples.js'

test("Jest loads the packages as CommonJS, with the docs' config", async () => {
  const { cwd, $ } = await install('jest', { source: join(import.meta.dirname, 'jest') })
  writeFileSync(join(cwd, 'jest.config.cjs'), sampleOf('docs/testing.md', 'jest.config.cjs'))
  expect((await $`npx jest`).stderr).toContain('5 passed, 5 total')
})
