import { useEffect, useRef, useState } from 'react'

const WIDTH = 1080
const HEIGHT = 360
const WINDOW_MS = 6000
const SLOW_MS = 50

interface Frame {
  end: number
  duration: number
}

const heightOf = (ms: number) => Math.min(Math.sqrt(ms / 200), 1) * HEIGHT

function draw(context: CanvasRenderingContext2D, frames: Frame[], now: number) {
  const scale = WIDTH / WINDOW_MS
  context.clearRect(0, 0, WIDTH, HEIGHT)
  for (const { end, duration } of frames) {
    const height = heightOf(duration)
    context.fillStyle = duration > SLOW_MS ? '#ef4444' : '#22c55e'
    context.fillRect(
      WIDTH - (now - end + duration) * scale,
      HEIGHT - height,
      duration * scale - 1,
      height,
    )
  }
  context.font = '24px system-ui, sans-serif'
  for (const ms of [SLOW_MS, 150]) {
    context.fillStyle = '#ffffff30'
    context.fillRect(0, HEIGHT - heightOf(ms), WIDTH, 2)
    context.fillStyle = '#e8ebf2'
    context.fillText(`${ms} ms`, 14, HEIGHT - heightOf(ms) - 10)
  }
}

/** The page's recent frames. Each bar is as wide as its frame was long. */
export function FrameGraph() {
  const canvas = useRef<HTMLCanvasElement>(null)
  const [longest, setLongest] = useState(0)

  useEffect(() => {
    const context = canvas.current!.getContext('2d')!
    let frames: Frame[] = []
    let last = performance.now()
    // A hidden tab gets no frames, and that is no freeze.
    const skipGap = () => (last = performance.now())
    let request = requestAnimationFrame(function onFrame() {
      const now = performance.now()
      frames = [
        ...frames.filter(({ end }) => end > now - WINDOW_MS),
        { end: now, duration: now - last },
      ]
      last = now
      draw(context, frames, now)
      setLongest(Math.round(Math.max(...frames.map(({ duration }) => duration))))
      request = requestAnimationFrame(onFrame)
    })
    document.addEventListener('visibilitychange', skipGap)
    return () => {
      cancelAnimationFrame(request)
      document.removeEventListener('visibilitychange', skipGap)
    }
  }, [])

  return (
    <>
      <canvas
        ref={canvas}
        width={WIDTH}
        height={HEIGHT}
        role="img"
        aria-label="Graph of frame times"
      />
      <p className="row apart">
        Longest frame in the last 6 seconds <strong id="longest">{longest} ms</strong>
      </p>
    </>
  )
}
