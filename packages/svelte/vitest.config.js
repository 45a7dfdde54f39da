import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vitest/config'

export default defineConfig({
  plugins: [svelte()],
  resolve: { conditions: ['browser'] },
  test: {
    environment: 'jsdom',
    restoreMocks: true,
    include: ['test/*.test.js'],
    globalSetup: 'test/render-on-server.js',
  },
})
