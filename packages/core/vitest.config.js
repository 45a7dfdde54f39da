import { defineConfig } from 'vitest/config'

const CONTRACTS = ['test/*-contract.test.js']

export default defineConfig({
  test: {
    testTimeout: 40_000,
    hookTimeout: 90_000,
    // Node loads the build itself, so the tests run exactly what ships.
    server: { deps: { external: [/\/core\/dist\//] } },
    projects: [
      // The contract's cases mostly wait, so those in Node and those in a browser share the cores.
      {
        extends: true,
        test: { name: 'contract', include: CONTRACTS, maxWorkers: 2, sequence: { groupOrder: 1 } },
      },
      // The others start many threads, and would starve each other.
      {
        extends: true,
        test: {
          name: 'rest',
          include: ['test/**/*.test.js'],
          exclude: CONTRACTS,
          fileParallelism: false,
          sequence: { groupOrder: 2 },
        },
      },
    ],
  },
})
