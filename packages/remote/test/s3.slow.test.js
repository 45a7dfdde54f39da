import { S3, S3Client } from '@aws-sdk/client-s3'
import { s3Files } from '@meanwhile/remote/files'
import { afterAll, expect, test } from 'vitest'
import { startS3 } from '../../../scripts/s3.js'
import { fileCases, fileOf, get, holdingPieces } from './support/file-cases.js'
import { rejection, serve, until } from './support/serve.js'

const s3 = await startS3()
afterAll(s3.close)
const { bucket } = s3
const client = new S3(s3.config)
let count = 0

async function serveFiles(options) {
  const prefix = `test ${++count}/`
  async function names() {
    const { Contents = [] } = await client.listObjectsV2({ Bucket: bucket, Prefix: prefix })
    return Contents.map(({ Key }) => Key)
  }
  return { ...(await serve({ files: s3Files({ client, bucket, prefix }), ...options })), names }
}

fileCases(serveFiles)

test('a file of more pieces than one listing holds is read whole, and removed', async () => {
  const { page, names } = await serveFiles({ limits: { body: 20_000 } })
  const file = fileOf(1100 * 16_000)
  const [given] = await page().job('give').run([file])
  expect(Buffer.from(await (await get(given.url)).bytes()).equals(await file.bytes())).toBe(true)
  await expect
    .poll(async () => (await names()).filter((name) => name.includes('upload')))
    .toEqual([])
})

test('a store that goes down fails the run clearly, and what it had goes once it is back', async () => {
  const { page, names, logged } = await serveFiles({ limits: { upload: 2000 } })
  const held = holdingPieces()
  const uploading = rejection(
    page('ann', { fetch: held.fetch, giveUpAfter: 1000 })
      .job('digest')
      .run({ files: [fileOf(5e6)] }),
  )
  await until(() => held.count > 1)
  await s3.kill()
  held.release()
  const exporting = rejection(page().job('lines').run({ count: 1 }))
  for (const error of [await uploading, await exporting]) expect(error.code).toBe('STORAGE_FAILED')
  expect(logged[0].error.message).toMatch(/store for files failed/)
  await s3.start()
  await expect.poll(names).toEqual([])
})

test('in a bucket with versions, a file that was removed counts no more', async () => {
  const Bucket = 'versioned'
  await client.createBucket({ Bucket })
  await client.putBucketVersioning({ Bucket, VersioningConfiguration: { Status: 'Enabled' } })
  const { page } = await serve({
    files: s3Files({ client, bucket: Bucket }),
    limits: { files: 2.5e5 },
  })
  for (let n = 0; n < 4; n++) {
    expect(
      await page()
        .job('digest')
        .run({ files: [fileOf(1e5)] }),
    ).toHaveLength(1)
  }
})

test('a missing bucket is named in the log, and a wrong client is refused at once', async () => {
  const { page, logged } = await serve({ files: s3Files({ client, bucket: 'missing' }) })
  await rejection(
    page()
      .job('digest')
      .run({ files: [fileOf(1e5)] }),
  )
  expect(logged[0].error.message).toMatch(/bucket does not exist/)
  expect(() => s3Files({ client: new S3Client(s3.config), bucket })).toThrow('not its S3Client')
  expect(() => s3Files({ client })).toThrow('bucket must be')
})
