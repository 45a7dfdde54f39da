// A blob URL holds its bytes until it is revoked. So a download gets its URL only when somebody reads
// that, and one that nobody reads is freed like any other value.

/** A Blob, and the one URL that all who show it share. */
export class BlobLink {
  #blob: Blob | undefined
  #url: string | undefined

  constructor(blob: Blob) {
    this.#blob = blob
  }

  /** For a holder who calls `release`. */
  borrow(): string {
    return (this.#url ??= URL.createObjectURL(this.#blob!))
  }

  /** For a user's own code, which then decides when to revoke it. */
  handOut(): string {
    const url = this.borrow()
    this.#blob = undefined
    return url
  }

  release(): void {
    if (!this.#blob || !this.#url) return
    URL.revokeObjectURL(this.#url)
    this.#url = undefined
  }
}

export const blobLinks = /* @__PURE__ */ new WeakMap<object, BlobLink>()

/** Gives a download's fields with a `url` that is made at its first read. */
export function withLink<Fields extends object>(fields: Fields, link: BlobLink) {
  const download = {
    ...fields,
    get url() {
      return link.handOut()
    },
  }
  blobLinks.set(download, link)
  return download
}
