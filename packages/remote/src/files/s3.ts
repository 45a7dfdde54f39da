// A file is one object for each piece, under `<name>/`. A multipart upload would not do: its parts
// must have 5 MB, and a piece that passes nginx has 1 MB and may reach any server.
import { checkOptions, invalid, isObject } from '@meanwhile/core/internal'
import { missingFile, sizeOf, type Files, type FileStore, type Reader } from './file-store.js'
import { isPassing, retrying } from './s3-retries.js'
import { filesIn } from './served-files.js'

type Call<Input, Output> = (
  input: Input & { Bucket: string },
  options: { abortSignal: AbortSignal },
) => Promise<Output>

interface Listing {
  Contents?: { Key?: string | undefined; LastModified?: Date | undefined }[] | undefined
  CommonPrefixes?: { Prefix?: string | undefined }[] | undefined
  NextContinuationToken?: string | undefined
}

/** What is used of `S3`, from `@aws-sdk/client-s3`. */
export interface S3Api {
  putObject: Call<{ Key: string; Body: Uint8Array }, unknown>
  getObject: Call<
    { Key: string; Range: string },
    { Body?: { transformToByteArray(): Promise<Uint8Array> } | undefined }
  >
  listObjectsV2: Call<
    { Prefix: string; MaxKeys: number; ContinuationToken: string | undefined },
    Listing
  >
  deleteObjects: Call<
    { Delete: { Objects: { Key: string }[]; Quiet: boolean } },
    { Errors?: { Code?: string | undefined; Message?: string | undefined }[] | undefined }
  >
}

export interface S3FilesOptions {
  /** `new S3({ … })` of `@aws-sdk/client-s3`, with your region and credentials. */
  client: S3Api
  /** It must exist. */
  bucket: string
  /** Goes ahead of each key, such as `production/`. */
  prefix?: string | undefined
}

/** The most keys that S3 lists or deletes at once. */
const PAGE = 1000
const LAST = 1e15 - 1

/** The piece that ends last comes first in a listing, so one short request gives a file's size. */
const keyOf = (start: number, end: number) => `${String(LAST - end).padStart(15, '0')}-${start}`

function pieceOf(key: string) {
  const [fromLast, start] = key.slice(key.lastIndexOf('/') + 1).split('-')
  return { key, start: Number(start), end: LAST - Number(fromLast) }
}

function s3Store(client: S3Api, Bucket: string, prefix: string, retryMs: number): FileStore {
  /** A page may be empty, and still have another after it. */
  async function* pagesOf(start: string, MaxKeys: number) {
    let ContinuationToken: string | undefined
    do {
      const input = { Bucket, Prefix: prefix + start, MaxKeys, ContinuationToken }
      const page: Listing = await retrying(retryMs, (options) =>
        client.listObjectsV2(input, options),
      )
      yield page
      ContinuationToken = page.NextContinuationToken
    } while (ContinuationToken)
  }

  async function keysFrom(start: string) {
    const keys = []
    for await (const { Contents = [], CommonPrefixes = [] } of pagesOf(start, PAGE)) {
      keys.push(...Contents.map(({ Key }) => Key!), ...CommonPrefixes.map(({ Prefix }) => Prefix!))
    }
    return keys
  }

  const keysOf = (name: string) => keysFrom(`${name}/`)

  async function append(name: string, at: number, bytes: readonly Uint8Array[]) {
    const Key = `${prefix}${name}/${keyOf(at, at + sizeOf(bytes))}`
    const Body = Buffer.concat(bytes)
    await retrying(retryMs, (options) => client.putObject({ Bucket, Key, Body }, options))
  }

  function open(name: string): Reader {
    let pieces: ReturnType<typeof pieceOf>[] | undefined
    return async (start, end) => {
      pieces ??= (await keysOf(name)).map(pieceOf)
      const bytes = new Uint8Array(end - start)
      for (let at = start; at < end;) {
        const piece = pieces.find((each) => each.start <= at && at < each.end)
        if (!piece) throw missingFile()
        const until = Math.min(piece.end, end)
        const Range = `bytes=${at - piece.start}-${until - piece.start - 1}`
        const got = await retrying(retryMs, async (options) => {
          const { Body } = await client.getObject({ Bucket, Key: piece.key, Range }, options)
          return Body?.transformToByteArray()
        })
        if (got?.length !== until - at) throw missingFile()
        bytes.set(got, at - start)
        at = until
      }
      return bytes
    }
  }

  return {
    create: (name) => append(name, 0, []),
    append,
    open,
    isPassing,
    async stat(name) {
      for await (const { Contents: [last] = [] } of pagesOf(`${name}/`, 1)) {
        if (last) return { size: pieceOf(last.Key!).end, changedAt: last.LastModified!.getTime() }
      }
    },
    // Not by a delimiter: MinIO and SeaweedFS go on listing a folder whose last object has gone.
    async list(start) {
      const names = (await keysFrom(start)).map((key) =>
        key.slice(prefix.length, key.lastIndexOf('/')),
      )
      return [...new Set(names)]
    },
    async remove(name) {
      const objects = (await keysOf(name)).map((Key) => ({ Key }))
      while (objects.length) {
        const Delete = { Objects: objects.splice(0, PAGE), Quiet: true }
        await retrying(retryMs, async (options) => {
          const { Errors: [first] = [] } = await client.deleteObjects({ Bucket, Delete }, options)
          if (!first) return
          throw Object.assign(new Error(first.Message), { name: first.Code, isRefusal: true })
        })
      }
    },
  }
}

/**
 * Keeps files in S3, or in any store with its API, for servers and workers on many machines.
 *
 * @example
 * const files = s3Files({ client: new S3({ region: 'eu-west-1' }), bucket: 'imports' })
 */
export function s3Files(options: S3FilesOptions): Files {
  if (!isObject(options)) throw invalid('options', 'an object with client and bucket')
  checkOptions('s3Files', options, ['client', 'bucket', 'prefix'])
  const { client, bucket: Bucket, prefix = '' } = options as S3FilesOptions
  if (typeof client?.putObject !== 'function') {
    throw invalid('client', 'new S3({ … }) of @aws-sdk/client-s3, and not its S3Client')
  }
  if (typeof Bucket !== 'string' || !Bucket) throw invalid('bucket', 'the name of a bucket')
  if (typeof prefix !== 'string') throw invalid('prefix', 'a string')

  return filesIn((retryMs) => s3Store(client, Bucket, prefix, retryMs))
}
