import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [svelte()],
  // Vite does not scan workers. It would find their imports at the first run, and reload the page.
  optimizeDeps: { entries: ['index.html', '**/*.worker.*'] },
})
