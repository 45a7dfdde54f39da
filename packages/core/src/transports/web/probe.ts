import type { Port } from '../../seams/transport.js'

/** A paused job's sleep between two probes. It keeps a resume under 150 ms, and the probes near 2% of a core. */
const SLEEP_MS = 130

/** A page that is not isolated has no `SharedArrayBuffer`, but WebAssembly may still make one. */
function sleeper() {
  try {
    const { buffer } = new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true })
    const sleep = (ms: number) => void Atomics.wait(new Int32Array(buffer), 0, 0, ms)
    sleep(0)
    return () => sleep(SLEEP_MS)
  } catch {
    return undefined
  }
}

/**
 * Makes the test of a token, which is a blob URL. Call it before users' code runs: it takes what it
 * needs at once, so that a request mocker cannot break it and an error tracker does not record it.
 */
export function blobProbe(): Pick<Port, 'probe' | 'createPauseToken'> | undefined {
  const { XMLHttpRequest: Request, URL, Blob } = globalThis
  if (!Request) return
  const methods = Object.getOwnPropertyDescriptors(Request.prototype)
  const { createObjectURL, revokeObjectURL } = URL as Pick<typeof URL, keyof typeof URL>
  let hasWorked = false

  function loads(url: string) {
    try {
      const request = Object.defineProperties(new Request(), methods)
      request.open('GET', url, false)
      request.send()
      return request.status === 200
    } catch {
      return false
    }
  }

  const createUrl = () => createObjectURL(new Blob(['1']))

  function loadsAnything() {
    const url = createUrl()
    const isLoaded = loads(url)
    revokeObjectURL(url)
    return isLoaded
  }

  // A request can fail for other reasons. So a token is revoked only if it fails both before and
  // after one that works.
  const probe = (url: string) =>
    loads(url) ? (hasWorked = true) : hasWorked && (!loadsAnything() || loads(url))

  const sleep = sleeper()
  if (!sleep) return { probe }
  function createPauseToken() {
    const id = createUrl()
    return { id, isLive: () => probe(id), sleep: sleep! }
  }
  return { probe, createPauseToken }
}
