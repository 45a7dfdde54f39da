// The address of a download, and the answer to a GET of it.
import { MeanwhileError } from '@meanwhile/core'
import fresh from 'fresh'
import { missingFile } from '../files/file-store.js'
import type { End } from '../wire/messages.js'
import type { Desk } from './desk.js'
import { isId } from './read-request.js'
import { Refused } from './refusal.js'

/** @param handlerUrl What the page calls the handler. */
export function urlOf(file: string, id: string, handlerUrl: string): string {
  const base = handlerUrl.split('#')[0]!
  return `${base}${base.includes('?') ? '&' : '?'}run=${id}&download=${file}`
}

/** Puts each download's address in the result. */
export function withUrls({ downloads, ...end }: End, id: string, handlerUrl: string): End {
  if (end.status === 'failed') return end
  for (const { file } of downloads ?? []) {
    const url = urlOf(file, id, handlerUrl)
    end.result = end.result.replace(`"${file}"`, () => JSON.stringify(url))
  }
  return end
}

export const isForDownload = ({ method, url }: Request) =>
  (method === 'GET' || method === 'HEAD') && new URL(url).searchParams.has('download')

/** By RFC 6266: a plain name for old clients, and the real one in UTF-8. Neither can be a path. */
function dispositionOf(name: string) {
  const safe = name.replace(/[\p{Cc}\p{Bidi_Control}/\\]/gu, '_')
  const encoded = [...new TextEncoder().encode(safe)].map((byte) => {
    const char = String.fromCharCode(byte)
    return /[\w.-]/.test(char) ? char : `%${byte.toString(16).toUpperCase().padStart(2, '0')}`
  })
  return `attachment; filename="${safe.replace(/[^\w .()-]/g, '_')}"; filename*=UTF-8''${encoded.join('')}`
}

/** Undefined means the whole. RFC 9110 lets a server ignore a header that is malformed, or has several ranges. */
function rangeOf({ method, headers }: Request, size: number, etag: string) {
  if (method !== 'GET') return
  const [, first, last] = /^bytes=(\d*)-(\d*)$/i.exec(headers.get('range') ?? '') ?? []
  if ((!first && !last) || (headers.get('if-range') ?? etag) !== etag) return
  if (!first) return { start: Math.max(size - Number(last), 0), end: size }
  if (last && Number(last) < Number(first)) return
  return { start: Number(first), end: last ? Math.min(Number(last) + 1, size) : size }
}

/** Gives the status for a condition that does not hold. */
function unmetCondition({ headers }: Request, etag: string) {
  const matches = (list: string) => fresh({ 'if-none-match': list }, { etag })
  const [ifMatch, ifNoneMatch] = [headers.get('if-match'), headers.get('if-none-match')]
  // Here a weak tag matches nothing.
  if (ifMatch && !matches(ifMatch.replaceAll('W/', 'weak'))) return 412
  if (ifNoneMatch && matches(ifNoneMatch)) return 304
}

/** Only a download in the result of one of the owner's runs is ever opened, so a request names no file. */
async function find(request: Request, { store, files, owner, settings }: Desk) {
  const query = new URL(request.url).searchParams
  const id = query.get('run')
  if (!isId(id)) return
  const run = { owner, id: id! }
  const { end } = (await store.read(run, Infinity)) ?? {}
  const download = end?.downloads?.find(({ file }) => file === query.get('download'))
  const isStored = download && (await files!.hasDownload(run, download.file, download.size))
  if (isStored) return { ...download, run }
  const isKept = download && (await store.stageOf(files!.digestOf(run))) === 'ended'
  if (isKept) settings.failed(missingFile())
}

export async function answerDownload(request: Request, desk: Desk): Promise<Response> {
  const download = await find(request, desk)
  if (!download) {
    const message = "There is no such download. It has expired, or is somebody else's."
    throw new Refused(404, new MeanwhileError('RUN_LOST', message))
  }
  const { file, name, type, size, run } = download
  const etag = `"${file}"`
  const headers = new Headers({
    'accept-ranges': 'bytes',
    'cache-control': 'private, no-store, no-transform',
    // These three keep a browser from running it as a page.
    'content-disposition': dispositionOf(name),
    'content-security-policy': "default-src 'none'; sandbox",
    'x-content-type-options': 'nosniff',
    // nginx would copy it to a temporary file.
    'x-accel-buffering': 'no',
    etag,
  })
  const unmet = unmetCondition(request, etag)
  if (unmet) return new Response(null, { status: unmet, headers })
  const range = rangeOf(request, size, etag)
  const { start, end } = range ?? { start: 0, end: size }
  if (range && start >= end) {
    return new Response(null, { status: 416, headers: { 'content-range': `bytes */${size}` } })
  }
  if (range) headers.set('content-range', `bytes ${start}-${end - 1}/${size}`)
  headers.set('content-type', type)
  headers.set('content-length', `${end - start}`)
  const hasBody = request.method === 'GET' && size > 0
  const body = hasBody ? await desk.files!.readDownload(run, file, start, end) : null
  return new Response(body, { status: range ? 206 : 200, headers })
}
