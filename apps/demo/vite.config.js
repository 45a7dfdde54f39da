import { svelte } from '@sveltejs/vite-plugin-svelte'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { SHARED } from '../../test-support/vitest.js'
import { jobServer } from './site/job-server.js'
import { layout, PAGES } from './site/layout.js'

export default defineConfig({
  // Relative, so that the build works from any sub-path.
  base: './',
  appType: 'mpa',
  plugins: [layout(), jobServer(), react(), vue(), svelte()],
  worker: { format: 'es' },
  // Vite does not scan workers. It would find their imports at the first run, and reload the page.
  optimizeDeps: { entries: ['*.html', '**/*.worker.*'] },
  build: { rolldownOptions: { input: Object.keys(PAGES) } },
  test: SHARED,
})
