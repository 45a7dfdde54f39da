// Jobs that wrap real libraries. Each is loaded on first use, so that it slows no other measure's start.
function using(name, job) {
  let library
  return async (input) => job((library ??= await import(name)), input)
}

export const LIBRARY_JOBS = {
  markdown: using('marked', ({ marked }, text) => marked.parse(text)),
  minify: using('terser', ({ minify_sync }, code) => minify_sync(code).code),
  gzip: using('fflate', ({ gzipSync }, bytes) => gzipSync(bytes, { mtime: 0 })),
  parse: using('acorn', ({ parse }, code) => parse(code, { ecmaVersion: 'latest' })),
  hash: using('@noble/hashes/sha2.js', ({ sha256 }, bytes) => sha256(bytes)),
}
