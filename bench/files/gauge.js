import { monitorEventLoopDelay } from 'node:perf_hooks'

/** Gives a way to read this process's peak memory, and its longest stall since this call. */
export function gauge() {
  const delay = monitorEventLoopDelay({ resolution: 1 })
  delay.enable()
  return () => ({ mb: process.resourceUsage().maxRSS / 1000, stallMs: delay.max / 1e6 })
}
