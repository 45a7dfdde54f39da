// What S3 does now and then, and a MinIO on loopback never does.
import { S3 } from '@aws-sdk/client-s3'
import { s3Files } from '@meanwhile/remote/files'
import { expect, onTestFinished, test } from 'vitest'
import { fileOf, get, sha } from './support/file-cases.js'
import { listen } from './support/listen.js'
import { rejection, serve } from './support/serve.js'

const failure = (code) => `<Error><Code>${code}</Code><Message>${code}</Message></Error>`

/** As much of S3 as is used. `fault` sees each request first, and gives true if it has answered. */
async function serveS3(fault, options) {
  const objects = new Map()
  async function answer(request, response) {
    const { pathname, searchParams: query } = new URL(request.url, 'http://127.0.0.1')
    const key = pathname.slice('/files/'.length)
    const body = Buffer.concat(await request.toArray())
    const kind = { PUT: 'put', POST: 'delete' }[request.method] ?? (key ? 'get' : 'list')
    if (fault({ kind, key, query, body }, response)) return
    if (kind === 'put') objects.set(key, body)
    if (kind === 'delete')
      for (const [, each] of `${body}`.matchAll(/<Key>(.*?)</g)) objects.delete(each)
    if (kind === 'get') {
      const [first, last] = request.headers.range.match(/\d+/g).map(Number)
      return response.writeHead(206).end(objects.get(key).subarray(first, last + 1))
    }
    if (kind !== 'list') return response.end()
    const keys = [...objects.keys()].filter((each) => each.startsWith(query.get('prefix'))).sort()
    const dateOf = (each) => new Date(each.includes('pool-dead') ? 0 : Date.now()).toISOString()
    const items = keys
      .slice(0, query.get('max-keys'))
      .map(
        (each) =>
          `<Contents><Key>${each}</Key><LastModified>${dateOf(each)}</LastModified></Contents>`,
      )
    response.end(`<ListBucketResult>${items.join('')}</ListBucketResult>`)
  }
  const http = await listen(answer)
  onTestFinished(http.close)
  const credentials = { accessKeyId: 'dummy', secretAccessKey: 'dummy' }
  const config = { endpoint: http.url, credentials, region: 'us-east-1', forcePathStyle: true }
  const files = s3Files({ client: new S3({ ...config, maxAttempts: 1 }), bucket: 'files' })
  return { ...(await serve({ files, ...options })), objects }
}

async function expectCopy({ page, logged }) {
  const file = fileOf(3e6)
  const [{ url }] = await page().job('give').run([file])
  expect([await sha(await (await get(url)).blob()), logged]).toEqual([await sha(file), []])
}

const FAULTS = {
  'a 503': (response) => response.writeHead(503).end(failure('SlowDown')),
  'a cut connection': (response) => response.destroy(),
  'a cut body': (response) =>
    response.writeHead(200, { 'content-length': 1e7 }).write('<', () => response.destroy()),
}

test.each(Object.keys(FAULTS))(
  'a file goes up and down through %s at every third request',
  async (name) => {
    let count = 0
    await expectCopy(
      await serveS3((_, response) => ++count % 3 === 0 && (FAULTS[name](response), true)),
    )
  },
)

test('an empty page of a listing is followed', async () => {
  const EMPTY =
    '<ListBucketResult><NextContinuationToken>a</NextContinuationToken></ListBucketResult>'
  const fault = ({ kind, query }, response) =>
    kind === 'list' && !query.has('continuation-token') && response.end(EMPTY)
  await expectCopy(await serveS3(fault))
})

test('an upload keeps what is stored through an outage that is longer than a request may take', async () => {
  let downUntil
  const starts = []
  const { page } = await serveS3(({ kind, key, body }, response) => {
    if (Date.now() < downUntil) return FAULTS['a 503'](response)
    if (kind === 'put' && body.length && starts.push(key) === 2) downUntil = Date.now() + 10_000
  })
  const file = fileOf(1e6)
  const [{ digest }] = await page()
    .job('digest')
    .run({ files: [file] })
  expect([digest, starts.filter((key) => key.endsWith('-0')).length]).toEqual([await sha(file), 1])
})

test('a refusal is not tried again', async () => {
  let puts = 0
  const { page } = await serveS3(
    ({ kind }, response) =>
      kind === 'put' && ++puts && response.writeHead(403).end(failure('AccessDenied')),
  )
  const error = await rejection(page().job('lines').run({ count: 1 }))
  expect([error.code, puts]).toEqual(['STORAGE_FAILED', 1])
})

test('a sweep goes on past a file that cannot be removed, and says so once', async () => {
  const fault = ({ kind, body }, response) =>
    kind === 'delete' &&
    body.includes('.locked.') &&
    response.end(`<DeleteResult>${failure('AccessDenied')}</DeleteResult>`)
  const { objects, logged } = await serveS3(fault, { limits: { upload: 500 } })
  const keyOf = (pool, run) => `meanwhile.pool-${pool}-5000.o.${run}.upload.1/999999999999999-0`
  const keys = [keyOf('dead1', 'locked'), keyOf('dead1', 'next'), keyOf('dead2', 'other')]
  for (const key of keys) objects.set(key, Buffer.of())
  await expect.poll(() => [...objects.keys()], { timeout: 10_000 }).toEqual([keys[0]])
  await expect
    .poll(() => logged.map(({ error }) => error.message))
    .toEqual([expect.stringContaining('AccessDenied')])
})
