import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [vue()],
  // Vite does not scan workers. It would find their imports at the first run, and reload the page.
  optimizeDeps: { entries: ['index.html', '**/*.worker.*'] },
})
