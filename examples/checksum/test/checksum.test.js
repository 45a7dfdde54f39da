import { spawn } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { beforeEach, expect, test } from 'vitest'

const main = join(import.meta.dirname, '../dist/main.js')
let cwd

beforeEach(() => {
  cwd = mkdtempSync(join(tmpdir(), 'checksum-'))
  return () => rmSync(cwd, { recursive: true })
})

/** Writes a file, and gives its digest. */
function write(name, content) {
  writeFileSync(join(cwd, name), content)
  return createHash('sha256').update(content).digest('hex')
}

async function checksum(args, onOutput) {
  const child = spawn(process.execPath, [main, ...args], { cwd })
  let stdout = ''
  child.stdout.on('data', (bytes) => ((stdout += bytes), onOutput?.(child)))
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'close')])
  return { stdout, stderr, code }
}

test('prints a line for each file, in order, and nothing on a piped stderr', async () => {
  mkdirSync(join(cwd, 'dir/sub'), { recursive: true })
  symlinkSync('..', join(cwd, 'dir/loop'))
  const names = ['large', 'dir/empty', 'dir/sub/é x']
  const digests = [write(names[0], randomBytes(5e6)), write(names[1], ''), write(names[2], 'abc')]
  const stdout = names.map((name, at) => `${digests[at]}  ${name}\n`).join('')
  expect(await checksum(['large', 'dir/'])).toEqual({ stdout, stderr: '', code: 0 })
})

test('escapes a name as sha256sum does', async () => {
  const digest = write('a\\b\nc', 'x')
  expect((await checksum(['.'])).stdout).toBe(`\\${digest}  ./a\\\\b\\nc\n`)
})

test('names a file that it cannot read, and goes on', async () => {
  const digest = write('good', 'x')
  expect(await checksum(['missing', 'good'])).toEqual({
    stdout: `${digest}  good\n`,
    stderr: 'checksum: missing: No such file or directory\n',
    code: 1,
  })
})

test('Ctrl-C keeps the finished lines and exits with 130', async () => {
  const digest = write('small', 'x')
  write('sparse', '')
  truncateSync(join(cwd, 'sparse'), 200e9)
  const outcome = await checksum(['small', 'sparse'], (child) => child.kill('SIGINT'))
  expect(outcome).toEqual({ stdout: `${digest}  small\n`, stderr: '', code: 130 })
})
