import { process } from './own-process.js'

/**
 * Before Node 24, tsx may hook only the main thread, and a thread cannot load a TypeScript file. So
 * under tsx the thread starts from a few lines that register it there too.
 */
export function entryUnderTsx(file: URL): URL | undefined {
  if (parseInt(process.versions.node) >= 24 || !/\.[cm]?tsx?$/.test(file.pathname)) return
  const loader = process.execArgv
    .map((flag) => flag.replace(/^--import=/, ''))
    .find((flag) => /^tsx(\/esm)?$|^file:.*\/tsx\/dist\/loader\.mjs$/.test(flag))
  if (!loader) return
  const near = loader.startsWith('file:') ? loader : file.href
  // A data URL cannot import by package name. Only the ES build of tsx's API finds its own hooks.
  const code = `
    import { createRequire } from 'node:module'
    import { pathToFileURL } from 'node:url'
    const api = createRequire(${JSON.stringify(near)}).resolve('tsx/esm/api')
    const { register } = await import(pathToFileURL(api.replace(/cjs$/, 'mjs')))
    register()
    await import(${JSON.stringify(file.href)})`
  return new URL(`data:text/javascript,${encodeURIComponent(code)}`)
}
