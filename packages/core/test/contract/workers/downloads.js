import { download, expose } from '@meanwhile/core/worker'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'

let closedCount = 0

function* parts() {
  yield 'a'
  yield Buffer.from('xé').subarray(1)
}

expose({
  sources: () =>
    new Map([
      ['blob', download(new Blob(['aé']), { name: 'a.txt', type: 'text/plain' })],
      ['stream', download(new Blob(['aé']).stream())],
      ['readable', download(Readable.from(parts()))],
      ['generator', download(parts())],
      ['array', download(['a', '', 'é'])],
      ['path', download(import.meta.filename)],
      ['url', download(new URL(import.meta.url))],
      ['large', download(['x'.repeat(3e6)])],
    ]),
  endless(_, controller) {
    async function* lines() {
      try {
        for (let n = 0; ; n++) {
          controller.setProgress(n)
          yield await sleep(1, `${n}`)
        }
      } finally {
        closedCount++
      }
    }
    return download(lines())
  },
  /** Its first download fails, so the others are never read. */
  unread() {
    const readable = new Readable({ read() {} }).on('close', () => closedCount++)
    const stream = new ReadableStream({ cancel: () => void closedCount++ })
    return [download([1]), download(readable), download(stream)]
  },
  parts: (given) => download(given),
  closedCount: () => closedCount,
  async faulty(name, controller) {
    if (name === 'chunk') await controller.emit(download(['a']))
    return download(name === 'missing' ? '/no/such/file' : [1, 2])
  },
})
