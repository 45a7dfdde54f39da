import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['test/**/*.test.js'],
    globalSetup: 'test/support/get-redis.js',
    testTimeout: 40_000,
    hookTimeout: 90_000,
    // The tests mostly wait for timers and sockets, so two files share the cores.
    maxWorkers: 2,
    // Node loads the builds itself, so the tests run exactly what ships.
    server: { deps: { external: [/\/(core|remote|bullmq)\/dist\//] } },
  },
})
