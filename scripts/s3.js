import { execFileSync, spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from './redis.js'

const FOLDER = join(import.meta.dirname, '../node_modules/.cache/minio')

/** A MinIO that is present, or else conda-forge's. Debian has no S3 server that starts as one program. */
export function minioProgram() {
  const find = () =>
    ['minio', join(FOLDER, 'bin/minio')].find((each) => spawnSync(each, ['--version']).status === 0)
  if (find()) return find()
  try {
    const args = ['create', '--yes', '--quiet', '--prefix', FOLDER, '--channel', 'conda-forge']
    execFileSync('micromamba', [...args, 'minio-server'], { stdio: 'pipe' })
  } catch (cause) {
    throw new Error('This needs minio, or micromamba to install it, on the PATH.', { cause })
  }
  return find()
}

/** Starts an S3 server on loopback, with the empty bucket `files`. `config` is for the SDK's client. */
export async function startS3() {
  const port = await freePort()
  const dir = mkdtempSync(join(tmpdir(), 'meanwhile-s3-'))
  mkdirSync(join(dir, 'data/files'), { recursive: true })
  const credentials = { accessKeyId: 'tester', secretAccessKey: 'only-for-tests' }
  const env = {
    PATH: process.env.PATH,
    HOME: dir,
    MINIO_ROOT_USER: credentials.accessKeyId,
    MINIO_ROOT_PASSWORD: credentials.secretAccessKey,
    MINIO_BROWSER: 'off',
    MINIO_UPDATE: 'off',
  }
  const endpoint = `http://127.0.0.1:${port}`
  const args = ['server', join(dir, 'data'), '--quiet', '--address', `127.0.0.1:${port}`]
  let child, exited

  async function start() {
    child = spawn(minioProgram(), args, { env, stdio: 'ignore' })
    exited = once(child, 'exit')
    const isUp = () =>
      fetch(`${endpoint}/minio/health/cluster`).then(
        ({ ok }) => ok,
        () => false,
      )
    while (!(await isUp())) {
      if (child.exitCode !== null) throw new Error('MinIO did not start.')
      await sleep(50)
    }
  }
  const kill = () => (child.kill('SIGKILL'), exited)
  function remove() {
    child.kill('SIGKILL')
    rmSync(dir, { recursive: true, force: true, maxRetries: 3 })
  }
  process.once('exit', remove)
  await start()
  return {
    bucket: 'files',
    config: { endpoint, region: 'us-east-1', forcePathStyle: true, credentials },
    kill,
    /** After `kill`, on the same port and files. */
    start,
    async close() {
      await kill()
      process.off('exit', remove)
      remove()
    },
  }
}
