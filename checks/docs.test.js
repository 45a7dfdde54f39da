import { execa } from 'execa'
import { slug } from 'github-slugger'
import { marked } from 'marked'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { PACKAGES, ROOT } from './support/pack.js'

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  'starters/README.md',
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(ROOT, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

const read = (file) => readFileSync(join(ROOT, file), 'utf8')

function tokensOf(page, ...types) {
  const found = []
  marked.walkTokens(
    marked.lexer(read(page)),
    (token) => void (types.includes(token.type) && found.push(token)),
  )
  return found
}

/**
 * Each page is a folder, and each sample a file in it, named by a comment on its first line. The
 * starters' `primes.ts` and `primes.worker.ts` are there too, unless the page has its own.
 */
function writeSamples(page, folder) {
  const samples = tokensOf(page, 'code').filter(({ lang }) => /^(tsx?|vue|svelte)$/.test(lang))
  mkdirSync(folder, { recursive: true })
  for (const file of ['primes.ts', 'primes.worker.ts']) {
    cpSync(join(ROOT, 'starters/vite-react/src', file), join(folder, file))
  }
  samples.forEach(({ lang, text }, at) => {
    const name = text.match(/^(?:\/\/|<!--) ([\w.-]+\.\w+)/)?.[1] ?? `sample-${at + 1}.${lang}`
    writeFileSync(join(folder, name), text)
  })
  return samples.length
}

test('every sample compiles', async () => {
  const cwd = join(import.meta.dirname, 'samples')
  onTestFinished(() => rmSync(cwd, { recursive: true }))
  const counts = PAGES.map((page) => writeSamples(page, join(cwd, page.replaceAll('/', '-'))))
  expect(counts[0]).toBeGreaterThan(1)
  const compilerOptions = {
    ...JSON.parse(read('tsconfig.base.json')).compilerOptions,
    module: 'preserve',
    moduleResolution: 'bundler',
    moduleDetection: 'force',
    allowImportingTsExtensions: true,
    jsx: 'react-jsx',
    types: ['node', 'vite/client'],
    noEmit: true,
  }
  const $ = execa({ cwd, preferLocal: true })
  const config = (...include) =>
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, include }))
  config('**/*.ts', '**/*.tsx')
  await $`tsc`
  config('**/*.vue')
  await $`vue-tsc`
  config('**/*.svelte')
  await $`svelte-check --fail-on-warnings`
})

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const leadsSomewhere = (href) => {
    const [path, anchor] = href.split('#')
    const target = path ? join(dirname(page), path) : page
    if (!existsSync(join(ROOT, target))) return false
    return !anchor || tokensOf(target, 'heading').some(({ text }) => slug(text) === anchor)
  }
  const links = tokensOf(page, 'link', 'image').map(({ href }) => href)
  expect(links.filter((href) => !href.startsWith('http') && !leadsSomewhere(href))).toEqual([])
})

test('every error code has its cure in the docs', () => {
  const codes = read('checks/api/core.txt')
    .match(/type ErrorCode = (.*);/)[1]
    .match(/[A-Z_]+/g)
  expect(codes.filter((code) => !read('docs/errors.md').includes(`| \`${code}\``))).toEqual([])
})

test('every export is in the API reference', () => {
  const reports = readdirSync(join(ROOT, 'checks/api')).map((file) => read(`checks/api/${file}`))
  const names = [...reports.join('').matchAll(/^export \w+ (\w+)/gm)].map((match) => match[1])
  expect(names).toContain('createPool')
  expect(names.filter((name) => !new RegExp(`\`${name}\\b`).test(read('docs/api.md')))).toEqual([])
})
