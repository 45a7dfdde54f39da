import { svelte } from '@sveltejs/vite-plugin-svelte'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [svelte()],
  // Vite does not scan workers. It would find this import at the first run, and reload the page.
  optimizeDeps: { include: ['@meanwhile/core/worker'] },
})
