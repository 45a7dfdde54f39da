import { execa } from 'execa'
import { marked } from 'marked'
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PACKAGES, ROOT } from './pack.js'

// Each `root` is a copy of the repository: this checkout, or a release.

/** A release may have fewer packages than there are today. */
const readmesOf = (root) =>
  PACKAGES.map((name) => `packages/${name}/README.md`).filter((page) =>
    existsSync(join(root, page)),
  )

export const pagesOf = (root) => [
  'README.md',
  'CONTRIBUTING.md',
  'starters/README.md',
  ...readmesOf(root),
  ...readdirSync(join(root, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
]

export function tokensOf(file, ...types) {
  const found = []
  marked.walkTokens(
    marked.lexer(readFileSync(file, 'utf8')),
    (token) => void (types.includes(token.type) && found.push(token)),
  )
  return found
}

/** The file of the repository that a sample is a copy of, if any. That is compiled and run where it is. */
export const pathIn = (text) => text.match(/^\/\/ ((?:[\w-]+\/)+[\w.+-]+)\n/)?.[1]

/** The sample on one of today's pages whose first line is a comment with this name. */
export const sampleOf = (page, name) =>
  tokensOf(join(ROOT, page), 'code').find(({ text }) => text.startsWith(`// ${name}\n`)).text

/**
 * Each page is a folder, and each sample a file in it, named by a comment on its first line. The
 * starters' `primes.ts` and `primes.worker.ts` are there too, unless the page has its own.
 * Returns how many samples there are.
 */
export function writeSamples(root, cwd) {
  return pagesOf(root).flatMap((page) => {
    const folder = join(cwd, page.replaceAll('/', '-'))
    mkdirSync(folder, { recursive: true })
    for (const file of ['primes.ts', 'primes.worker.ts']) {
      cpSync(join(root, 'starters/vite-react/src', file), join(folder, file))
    }
    const blocks = tokensOf(join(root, page), 'code')
    const samples = blocks.filter(
      ({ lang, text }) => /^(tsx?|vue|svelte)$/.test(lang) && !pathIn(text),
    )
    samples.forEach(({ lang, text }, at) => {
      const name = text.match(/^(?:\/\/|<!--) ([\w.-]+\.\w+)/)?.[1] ?? `sample-${at + 1}.${lang}`
      writeFileSync(join(folder, name), text)
    })
    return samples
  }).length
}

/** Rejects with the compiler's output if a sample in `cwd` does not compile. */
export async function compileSamples(root, cwd) {
  const compilerOptions = {
    ...JSON.parse(readFileSync(join(root, 'tsconfig.base.json'), 'utf8')).compilerOptions,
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
}
