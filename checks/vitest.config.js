import { defineConfig } from 'vitest/config'
import { SHARED } from '../test-support/vitest.js'

export default defineConfig({
  test: {
    ...SHARED,
    globalSetup: `${import.meta.dirname}/support/pack.js`,
    include: ['**/*.test.js'],
    testTimeout: 600_000,
    hookTimeout: 600_000,
  },
})
