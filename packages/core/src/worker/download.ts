import { invalid } from '../errors/checks.js'
import { checkOptions } from '../errors/options.js'
import type { Brief } from '../protocol/saves.js'
import { fileHooks } from '../values/file-hooks.js'
import { addMark, restoreMarks, takeMarks } from '../values/transfer.js'
import { closeSource, isBlob, isSource, piecesOf } from './download-source.js'
import { fileRequestsOf } from './file-requests.js'
import { JobController } from './job-controller.js'
import type { WorkerRun } from './worker-run.js'

/** A Blob, a stream or generator of bytes or text, or the path or file URL of a file. */
type DownloadSource =
  | { readonly size: number; readonly type: string; stream(): unknown }
  | { getReader(): unknown }
  | AsyncIterable<Uint8Array | string>
  | Iterable<Uint8Array | string>
  | string
  | { readonly href: string }

/** A file that a job has made, as its caller gets it. */
export interface Download {
  readonly name: string
  readonly type: string
  /** In bytes. */
  readonly size: number
  /** For a link or `fetch`. From a server it is an address there, and from a thread a blob URL. */
  readonly url: string
}

/** Goes in a header, so it may have no quotes, no line breaks and nothing beyond ASCII. */
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+(; ?[\w-]+=[\w.+-]+)*$/
const MAX_LENGTH = 255

/** Known by identity, so that nothing in an input can pass for a download. */
const sources = /* @__PURE__ */ new WeakMap<object, DownloadSource>()

async function sendToStore(
  run: WorkerRun,
  pieces: AsyncIterable<Uint8Array>,
  { name, type }: Download,
) {
  const requests = fileRequestsOf(run)
  let size = 0
  let writing: Promise<void> | undefined
  for await (const bytes of pieces) {
    // The last piece was stored while this one was made.
    await writing
    writing = requests.send({ type: 'write', bytes })
    writing.catch(() => {})
    size += bytes.length
  }
  await writing
  return { size, url: await requests.send<string>({ type: 'close', name, mediaType: type }) }
}

async function gather(pieces: AsyncIterable<Uint8Array<ArrayBuffer>>) {
  const blobs = []
  for await (const bytes of pieces) blobs.push(new Blob([bytes]))
  return blobs
}

/** Reads a download's source, and gives its size and its URL, or what will become that. */
async function read(made: Download, run: WorkerRun) {
  const source = sources.get(made)!
  const brief = run.brief as Brief | undefined
  const controller = new JobController(run)
  const pieces = piecesOf(source, () => controller.checkpoint())
  if (brief?.files) return sendToStore(run, pieces, made)
  await controller.checkpoint()
  // A blob URL has the page's origin, so a type such as text/html would let it run as the page.
  const type = /html|xml|multipart/i.test(made.type) ? 'application/octet-stream' : made.type
  const blob = new Blob(isBlob(source) ? [source] : await gather(pieces), { type })
  // The only other keeper is `lasting`, whose store is one more hop on the way to a reader.
  return { size: blob.size, url: Object.assign(blob, { hopsToUrl: brief ? 2 : 1 }) }
}

function readDownloads(result: unknown, run: WorkerRun) {
  const marks = takeMarks(result)
  restoreMarks(marks)
  const downloads = marks?.map(([part]) => part as Download).filter((part) => sources.has(part))
  if (!downloads?.length) return
  run.isDownloading = true
  return (async () => {
    try {
      for (const made of downloads) Object.assign(made, await read(made, run))
      return result
    } catch (error) {
      takeMarks(result)
      for (const made of downloads) closeSource(sources.get(made)).catch(() => {})
      throw error
    }
  })()
}

/**
 * Offers a file in a job's result, or in any part of it. The source is read after the job has returned,
 * and the run lasts until then. A run that is cancelled gives no download, and so no result.
 *
 * @param source A Blob, a stream or generator of bytes or text, or in Node the path of a file.
 * @example
 * return { rows, report: download(lines(), { name: 'report.csv', type: 'text/csv' }) }
 */
export function download(
  source: DownloadSource,
  options: { name?: string | undefined; type?: string | undefined } = {},
): Download {
  if (!isSource(source)) {
    throw invalid('The source of a download', 'a Blob, a stream, a generator or a path')
  }
  checkOptions('download', options, ['name', 'type'])
  const own: Partial<File> = isBlob(source) ? source : {}
  // A client may have chosen a Blob's own type.
  const {
    name = own.name || 'download',
    type = MEDIA_TYPE.test(own.type!) ? own.type! : 'application/octet-stream',
  } = options
  if (typeof name !== 'string' || !name) throw invalid('name', 'a string that is not empty')
  if (!MEDIA_TYPE.test(type)) throw invalid('type', 'a media type, such as text/csv')

  // Anywhere but in a result it is not read. A clone then refuses it, with these words.
  const url = Symbol("a download, which can only be in a job's result") as never
  const made = {
    name: name.slice(-MAX_LENGTH),
    type: type.slice(0, MAX_LENGTH),
    size: own.size ?? 0,
    url,
  }
  sources.set(made, source)
  addMark(made, {})
  fileHooks.readDownloads = readDownloads
  return made
}
