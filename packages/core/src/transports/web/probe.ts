/**
 * Makes the test of a token, which is a blob URL. Call it before users' code runs: it takes what it
 * needs at once, so that a request mocker cannot break it and an error tracker does not record it.
 */
export function blobProbe(): ((url: string) => boolean) | undefined {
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

  function loadsAnything() {
    const url = createObjectURL(new Blob(['1']))
    const isLoaded = loads(url)
    revokeObjectURL(url)
    return isLoaded
  }

  // A request can fail for other reasons. So a token is revoked only if it fails both before and
  // after one that works.
  return (url) => (loads(url) ? (hasWorked = true) : hasWorked && (!loadsAnything() || loads(url)))
}
