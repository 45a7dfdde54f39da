import { S3, S3Client } from '@aws-sdk/client-s3'
import type { Download } from '@meanwhile/core'
import { download, expose } from '@meanwhile/core/worker'
import { createReadStream } from 'node:fs'
import { expectTypeOf } from 'vitest'
import { s3Files } from '../src/files.js'
import { connect } from '../src/index.js'
import type { RunEvent } from '../src/server.js'

s3Files({ client: new S3(), bucket: 'a' })
// @ts-expect-error It has none of the methods.
s3Files({ client: new S3Client(), bucket: 'a' })

export const jobs = expose({
  copy: (file: File) => ({
    files: [file, file.stream(), createReadStream('a'), 'a', new URL('file:///a'), ['a']].map(
      (source) => download(source),
    ),
  }),
})
expectTypeOf(await connect<typeof jobs>('/').job('copy').run(new File([], 'a'))).toEqualTypeOf<{
  files: Download[]
}>()
// @ts-expect-error Bytes need a Blob around them.
download(new Uint8Array())

export function log(event: RunEvent) {
  if (event.type === 'ended')
    expectTypeOf(event.status).toEqualTypeOf<'completed' | 'cancelled' | 'failed'>()
  else expectTypeOf(event.status).toEqualTypeOf<undefined>()
}
