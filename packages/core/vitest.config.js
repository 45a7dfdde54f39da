import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    // Tests drive real threads and browsers, and would starve each other of cores.
    fileParallelism: false,
    testTimeout: 40_000,
    hookTimeout: 90_000,
    // Node loads the build itself, so the tests run exactly what ships.
    server: { deps: { external: [/\/core\/dist\//] } },
  },
})
