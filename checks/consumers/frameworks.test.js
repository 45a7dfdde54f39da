// The starters that render on a server. They are apart from the bundlers', so that each half has a core.
import { testProjects } from '../support/web-starters.js'

testProjects({
  // It listens on every address unless it is given one.
  'Next.js': { starter: 'next', rendersOnServer: true, flags: ['--hostname', 'localhost'] },
  Nuxt: { starter: 'nuxt', rendersOnServer: true, node: 'node@24.21.0' },
  SvelteKit: { starter: 'sveltekit', rendersOnServer: true, node: 'node@24.21.0' },
})
