import hljs from 'highlight.js'
import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'

export const PAGES = {
  'index.html': 'Classic form',
  'react.html': 'React',
  'vue.html': 'Vue',
  'svelte.html': 'Svelte',
  'server.html': 'On a server',
  'hash.html': 'Hash a file',
  'csv.html': 'Import a CSV',
  'search.html': 'Search',
  'freeze.html': 'Freeze test',
  'fractal.html': 'Fractal',
}

/** The header's tray is React's, but for the pages of the other two frameworks. */
const TRAYS = { 'vue.html': '/src/vue/tray.ts', 'svelte.html': '/src/svelte/tray.ts' }

const read = (path) => readFileSync(join(import.meta.dirname, '..', path), 'utf8')

function listing(path, index) {
  const language = /\.(vue|svelte)$/.test(path) ? 'xml' : 'typescript'
  const { value } = hljs.highlight(read(path), { language })
  const name = basename(path)
  return `<details name="source"${index ? '' : ' open'}><summary>${name}</summary><pre tabindex="0" role="group" aria-label="${name}"><code>${value}</code></pre></details>`
}

/** Puts each page into `frame.html`, and the real source files where a page asks for them. */
export const layout = () => ({
  name: 'layout',
  transformIndexHtml: {
    order: 'pre',
    handler(html, { filename }) {
      const page = basename(filename)
      const link = ([file, title]) =>
        `<a href="./${file}"${file === page ? ' aria-current="page"' : ''}>${title}</a>`
      const content = html.replace(
        /<!-- source: (.+?) -->/,
        (_, paths) =>
          `<section class="source" aria-label="The source of this page">${paths.split(' ').map(listing).join('')}</section>`,
      )
      const links = Object.entries(PAGES).map(link).join('')
      const slots = {
        title: PAGES[page],
        links,
        content,
        tray: TRAYS[page] ?? '/src/react/tray.tsx',
      }
      return read('site/frame.html').replace(/\{\{(\w+)\}\}/g, (_, name) => slots[name])
    },
  },
})
