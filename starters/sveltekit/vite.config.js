import adapter from '@sveltejs/adapter-node'
import { sveltekit } from '@sveltejs/kit/vite'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [sveltekit({ adapter: adapter() })],
  // Vite does not scan workers. It would find their imports at the first run, and reload the page.
  optimizeDeps: { entries: ['index.html', '**/*.worker.*'] },
})
