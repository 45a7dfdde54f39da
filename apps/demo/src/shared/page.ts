import type { Channel, Pool } from '@meanwhile/core'

export function element<Type extends Element = HTMLElement>(selector: string): Type {
  const found = document.querySelector<Type>(selector)
  if (!found) throw new Error(`The page has no ${selector}.`)
  return found
}

const CHANNELS: Record<Channel, string> = {
  'shared-memory': 'shared memory, since this page is cross-origin isolated.',
  probe: 'a blob URL probe, which needs no special headers.',
  messages: 'messages only, so a synchronous loop cannot see a cancel here.',
}

/** Starts one thread ahead of the first run, and says how a cancel will reach it. */
export function showChannel(threads: Pick<Pool, 'warm' | 'channel'>): void {
  const note = element('#channel')
  threads.warm(1).then(
    () => (note.textContent = `Cancel channel: ${CHANNELS[threads.channel!]}`),
    (error: Error) => (note.textContent = error.message),
  )
}
