// The starters that render on a server. They are apart from the bundlers', so that each half has a core.
import { testProjects } from '../support/web-starters.js'

testProjects({
  'Next.js': { starter: 'next', rendersOnServer: true },
  Nuxt: { starter: 'nuxt', rendersOnServer: true, node: 'node@24.21.0' },
  SvelteKit: { starter: 'sveltekit', rendersOnServer: true, node: 'node@24.21.0' },
})
