import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vitest/config'
import { SHARED } from '../../test-support/vitest.js'

export default defineConfig({
  plugins: [svelte()],
  resolve: { conditions: ['browser'] },
  test: {
    ...SHARED,
    environment: 'jsdom',
    restoreMocks: true,
    include: ['test/*.test.js'],
    globalSetup: 'test/render-on-server.js',
  },
})
