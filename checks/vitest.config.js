import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    globalSetup: `${import.meta.dirname}/support/pack.js`,
    include: ['**/*.test.js'],
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
})
