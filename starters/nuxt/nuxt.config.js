export default {
  compatibilityDate: '2026-12-01',
  devtools: { enabled: false },
  // Vite does not scan workers. It would find their imports at the first run, and reload the page.
  vite: { optimizeDeps: { entries: ['index.html', '**/*.worker.*'] } },
  app: { head: { title: 'Primes', link: [{ rel: 'icon', href: 'data:,' }] } },
}
