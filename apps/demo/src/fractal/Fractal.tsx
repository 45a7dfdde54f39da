import { parallel } from '@meanwhile/core'
import { useJob } from '@meanwhile/react'
import { useEffect, useRef, useState, type MouseEvent } from 'react'
import { RunControls } from '../shared/RunControls.js'
import { pool } from './pool.js'
import { HEIGHT, HOME, TILE, tilesOf, WHOLE, WIDTH, zoom } from './view.js'

const drawTiles = parallel(pool.job('drawTile'))

export function Fractal() {
  const canvas = useRef<HTMLCanvasElement>(null)
  const context = () => canvas.current?.getContext('2d')
  const [view, setView] = useState(HOME)

  const task = useJob(drawTiles, {
    start: () => context()?.clearRect(0, 0, WIDTH, HEIGHT),
    chunk: ({ result: { pixels, left, top } }) =>
      context()?.putImageData(new ImageData(pixels, TILE), left, top),
  })
  const { restart } = task
  useEffect(() => void restart(tilesOf(view)), [restart, view])

  function zoomAt({ nativeEvent: { offsetX, offsetY }, currentTarget }: MouseEvent) {
    const scale = WIDTH / currentTarget.clientWidth
    setView(zoom(view, 3, offsetX * scale, offsetY * scale))
  }

  return (
    <>
      <canvas
        id="fractal"
        ref={canvas}
        width={WIDTH}
        height={HEIGHT}
        onClick={zoomAt}
        role="img"
        aria-label="The Mandelbrot set"
      />
      <div className="row">
        <button onClick={() => setView(zoom(view, 3))}>Zoom in</button>
        <button onClick={() => setView(zoom(view, 1 / 3))}>Zoom out</button>
        <button onClick={() => setView({ ...WHOLE })}>Whole set</button>
      </div>
      <RunControls task={task} canPause />
    </>
  )
}
