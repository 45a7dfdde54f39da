/** What the tests of every package share. Each package's config adds its own. */
export const SHARED = {
  // These only end a test that hangs. A busy machine may take ten times as long as a quiet one.
  testTimeout: 300_000,
  hookTimeout: 300_000,
  expect: { poll: { timeout: 60_000 } },
}

/** Node loads the builds itself, so the tests run exactly what ships. */
export const ON_BUILDS = {
  ...SHARED,
  include: ['test/**/*.test.js'],
  server: { deps: { external: [/\/(core|remote|bullmq)\/dist\//] } },
}
