// Under `moduleResolution: nodenext`, TypeScript looks for a component's types in `X.d.svelte.ts`.
import { copyFileSync, readdirSync } from 'node:fs'

for (const file of readdirSync('dist').filter((name) => name.endsWith('.svelte'))) {
  copyFileSync(`dist/${file}.d.ts`, `dist/${file.replace(/svelte$/, 'd.svelte.ts')}`)
}
