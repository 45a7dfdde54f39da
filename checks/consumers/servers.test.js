// The packed handler in Node's servers, as docs/remote.md mounts it. `frameworks.test.js` has the rest.
import { Controller } from '@meanwhile/core'
import { connect } from '@meanwhile/remote'
import getPort from 'get-port'
import { once } from 'node:events'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { programOf } from '../../scripts/debian.js'
import { ROOT } from '../support/pack.js'
import { install } from '../support/project.js'
import { addServer, remoteExtras, useTheServer } from '../support/remote.js'
import { tokensOf } from '../support/samples.js'

let project
beforeAll(async () => {
  const source = join(import.meta.dirname, 'servers')
  project = await install('servers', { source, extras: remoteExtras() })
  cpSync(join(ROOT, 'starters/next/app/primes.worker.ts'), join(project.cwd, 'primes.worker.ts'))
  await addServer(project, 'primes.worker.ts', 'hono.ts', 'express.ts')
})

function start(command, ...args) {
  const child = project.$({ reject: false, stderr: 'inherit' })`${command} ${args}`
  onTestFinished(async () => void (child.kill(), await child))
  return child
}

async function serve(kind) {
  const [port] = await once(start('node', '--import=tsx', 'listen.js', kind).stdout, 'data')
  return `http://127.0.0.1:${Number(port)}`
}

test.each(['Hono', 'Express with compression', 'Express after its JSON parser'])(
  '%s',
  async (kind) => void (await useTheServer(`${await serve(kind)}/api/jobs`)),
)

/** Starts an nginx in front of a URL, and gives its own. `line` goes beside `proxy_pass`. */
async function nginxBefore(upstream, line = '') {
  const port = await getPort()
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  // All but `location` only keeps it inside this folder and this process.
  const config = `
    daemon off; master_process off; pid nginx-${port}.pid;
    events {}
    http {
      access_log off; ${folders.map((name) => `${name}_temp_path ${name};`).join(' ')}
      server { listen 127.0.0.1:${port}; location / { proxy_pass ${upstream}; ${line}
      } }
    }`
  writeFileSync(join(project.cwd, `nginx-${port}.conf`), config)
  const nginx = programOf('nginx', 'usr/sbin/nginx', ['nginx'])
  start(nginx.command, '-p', project.cwd, '-c', `nginx-${port}.conf`, '-e', 'nginx.log')
  const url = `http://127.0.0.1:${port}`
  const serverOf = async () => (await fetch(url)).headers.get('server')
  await expect.poll(serverOf, { timeout: 15_000 }).toMatch(/^nginx/)
  return url
}

test('nginx with its default settings', async () => {
  const countPrimes = await useTheServer(`${await nginxBefore(await serve('Hono'))}/api/jobs`)
  await expect(countPrimes.run('x'.repeat(2e6))).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
})

test('two nginx in a row: the error names a line, and each line in the docs cures it', async () => {
  const blocks = tokensOf(join(ROOT, 'docs/remote.md'), 'code')
  const [outer, inner] = blocks.find(({ lang }) => lang === 'nginx').text.split('\n')
  const handler = await serve('Hono')
  const behind = async (outerLine, innerLine) =>
    `${await nginxBefore(await nginxBefore(handler, innerLine), outerLine)}/api/jobs`
  await useTheServer(await behind(outer, ''))
  await useTheServer(await behind('', inner))

  const controller = new Controller()
  const job = connect(await behind('', ''), { giveUpAfter: 0 }).job('countPrimes')
  const ended = controller.start(job, 1e9)
  // A paused run sends only heartbeats, however fast the machine is.
  controller.pause()
  expect((await ended).error.message).toContain(`"${outer.split(';')[0]};"`)
})
