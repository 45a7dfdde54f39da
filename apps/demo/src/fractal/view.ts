export const WIDTH = 1200
export const HEIGHT = 800
export const TILE = 100

/** The point at the centre of the picture, and the distance between two pixels. */
export interface View {
  re: number
  im: number
  step: number
}

export interface Tile {
  view: View
  left: number
  top: number
}

export const HOME: View = { re: -0.74529, im: 0.11307, step: 1.5e-6 }
export const WHOLE: View = { re: -0.7, im: 0, step: 3.6 / WIDTH }

/** Moves to a pixel and magnifies, within what a double can tell apart. */
export const zoom = (
  { re, im, step }: View,
  factor: number,
  x = WIDTH / 2,
  y = HEIGHT / 2,
): View => ({
  re: re + (x - WIDTH / 2) * step,
  im: im + (y - HEIGHT / 2) * step,
  step: Math.min(Math.max(step / factor, 1e-15), WHOLE.step),
})

/** The tiles of a view, from the centre outwards. */
export function tilesOf(view: View): Tile[] {
  const tiles: Tile[] = []
  for (let top = 0; top < HEIGHT; top += TILE) {
    for (let left = 0; left < WIDTH; left += TILE) tiles.push({ view, left, top })
  }
  const distance = ({ left, top }: Tile) =>
    Math.hypot(left + (TILE - WIDTH) / 2, top + (TILE - HEIGHT) / 2)
  return tiles.sort((a, b) => distance(a) - distance(b))
}
