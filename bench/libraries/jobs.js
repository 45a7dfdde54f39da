// Jobs that wrap real libraries. Each is loaded on first use, so that it slows no other measure's start.
function using(load, job) {
  let library
  return async (input) => job((library ??= await load()), input)
}

// prettier-ignore
export const LIBRARY_JOBS = {
  markdown: using(() => import('marked'), ({ marked }, text) => marked.parse(text)),
  minify: using(() => import('terser'), ({ minify_sync }, code) => minify_sync(code).code),
  gzip: using(() => import('fflate'), ({ gzipSync }, bytes) => gzipSync(bytes, { mtime: 0 })),
  parse: using(() => import('acorn'), ({ parse }, code) => parse(code, { ecmaVersion: 'latest' })),
  hash: using(() => import('@noble/hashes/sha2.js'), ({ sha256 }, bytes) => sha256(bytes)),
}
