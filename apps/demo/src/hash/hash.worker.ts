import { expose, savePoint, type IController } from '@meanwhile/core/worker'
import { createSHA256 } from 'hash-wasm'

const SLICE = 4 * 1024 * 1024

export const jobs = expose({
  async sha256(file: File, controller: IController) {
    controller.display(file.name)
    const hash = await createSHA256()
    const point = savePoint(controller, { done: 0, state: hash.save() })
    hash.load(point.value.state)
    for (let { done } = point.value; done < file.size;) {
      const bytes = await file.slice(done, done + SLICE).arrayBuffer()
      hash.update(new Uint8Array(bytes))
      controller.setProgress((done += SLICE), file.size)
      point.save({ done, state: hash.save() })
      await controller.checkpoint()
    }
    return { name: file.name, digest: hash.digest('hex') }
  },
})
