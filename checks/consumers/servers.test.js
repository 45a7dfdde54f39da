// The packed handler in Node's servers, as docs/remote.md mounts it. `frameworks.test.js` has the rest.
import getPort from 'get-port'
import { once } from 'node:events'
import { cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { programOf } from '../../scripts/debian.js'
import { ROOT } from '../support/pack.js'
import { install } from '../support/project.js'
import { addServer, remoteExtras, useTheServer } from '../support/remote.js'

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

test('nginx with its default settings', async () => {
  const port = await getPort()
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi']
  // All but `proxy_pass` only keeps it inside this folder and this process.
  const config = `
    daemon off; master_process off; pid nginx.pid;
    events {}
    http {
      access_log off; ${folders.map((name) => `${name}_temp_path ${name};`).join(' ')}
      server { listen 127.0.0.1:${port}; location / { proxy_pass ${await serve('Hono')}; } }
    }`
  writeFileSync(join(project.cwd, 'nginx.conf'), config)
  const nginx = programOf('nginx', 'usr/sbin/nginx', ['nginx'])
  start(nginx.command, '-p', project.cwd, '-c', 'nginx.conf', '-e', 'nginx.log')
  const url = `http://127.0.0.1:${port}/api/jobs`
  await expect.poll(async () => (await fetch(url)).headers.get('server')).toMatch(/^nginx/)
  const countPrimes = await useTheServer(url)
  await expect(countPrimes.run('x'.repeat(2e6))).rejects.toMatchObject({ code: 'LIMIT_EXCEEDED' })
})
