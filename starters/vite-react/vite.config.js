import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig({
  plugins: [react()],
  // Vite does not scan workers. It would find their imports at the first run, and reload the page.
  optimizeDeps: { entries: ['index.html', '**/*.worker.*'] },
})
