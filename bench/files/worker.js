import { download, expose } from '@meanwhile/core/worker'

expose({
  /** Reads all of a file, and gives all of it back. */
  async copy(file, controller) {
    let size = 0
    for await (const bytes of file.stream())
      controller.setProgress((size += bytes.length), file.size)
    return download(file)
  },
})
