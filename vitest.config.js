import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    projects: ['packages/*', 'apps/*', 'examples/*', 'checks'],
    // Most tests wait for timers, threads and sockets, so more files than cores run at once.
    maxWorkers: 3,
    reporters: 'dot',
    silent: 'passed-only',
  },
})
