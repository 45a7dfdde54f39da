import { expose, transfer, type IController } from '@meanwhile/core/worker'
import { HEIGHT, TILE, WIDTH, type Tile } from './view.js'

const MAX_ITERATIONS = 4000

/** How soon a point escapes, smoothed. Zero if it never does. */
function escapeTime(re: number, im: number) {
  for (let n = 1, x = 0, y = 0; n < MAX_ITERATIONS; n++) {
    const nextX = x * x - y * y + re
    y = 2 * x * y + im
    x = nextX
    const size = x * x + y * y
    if (size > 1e4) return n + 4 - Math.log2(Math.log2(size))
  }
  return 0
}

export const jobs = expose({
  async drawTile({ view, left, top }: Tile, controller: IController) {
    const pixels = new Uint8ClampedArray(TILE * TILE * 4)
    for (let y = 0, at = 0; y < TILE; y++) {
      const im = view.im + (top + y - HEIGHT / 2) * view.step
      for (let x = 0; x < TILE; x++) {
        const time = escapeTime(view.re + (left + x - WIDTH / 2) * view.step, im)
        const phase = 3.2 * Math.log(time)
        for (const shift of [3, 3.6, 4.1])
          pixels[at++] = time && 128 + 120 * Math.cos(phase + shift)
        pixels[at++] = 255
      }
      controller.setProgress(y + 1, TILE)
      await controller.checkpoint()
    }
    return { left, top, pixels: transfer(pixels) }
  },
})
