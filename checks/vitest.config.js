import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    globalSetup: `${import.meta.dirname}/support/pack.js`,
    include: ['**/*.test.js'],
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
})
