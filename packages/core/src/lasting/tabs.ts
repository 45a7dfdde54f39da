// How the tabs of one origin share a run. What is stored is the truth, and a message only wakes.
import { leaveWord } from './last-words.js'

const nameOf = (id: string) => `meanwhile ${id}`

/** What the tab that does a run listens for. Its watchers listen for its id. */
export const steeringOf = (id: string) => `${id} steered`

/** To listen for this is to hear of every run. */
export const ANY_RUN = '*'

const listeners = new Map<string, Set<() => void>>()
let channel: BroadcastChannel | undefined
/** The runs that this tab is doing. */
const held = new Set<string>()
/** It is pending while the page is being unloaded, or is in the back-forward cache. */
let absence: Promise<unknown> | undefined

/** Web Locks are missing on a server, and in a page that is not secure. */
export const hasLocks = () => !!globalThis.navigator?.locks && 'indexedDB' in globalThis

function wakeHere(id: string) {
  const wakes = [id, ANY_RUN].flatMap((each) => [...(listeners.get(each) ?? [])])
  for (const wake of wakes) wake()
}

function join() {
  const joined = new BroadcastChannel('meanwhile')
  joined.onmessage = ({ data }) => wakeHere(data as string)
  globalThis.addEventListener?.('pagehide', () => {
    absence = new Promise((resolve) => addEventListener('pageshow', resolve, { once: true }))
    for (const id of held) leaveWord(id, 'left')
  })
  return joined
}

/** Calls `wake` whenever the run may have changed. Gives a way to stop. */
export function listen(id: string, wake: () => void): () => void {
  channel ??= join()
  const wakes = listeners.get(id) ?? new Set()
  listeners.set(id, wakes.add(wake))
  return () => {
    if (wakes.delete(wake) && !wakes.size) listeners.delete(id)
  }
}

export function announce(id: string): void {
  channel ??= join()
  channel.postMessage(id)
  wakeHere(id)
}

/** The jobs and keys that this page has given to `lasting`. Any other run may be another user's. */
export const ownAddresses = new Set<string>()

export function addAddress(address: string): void {
  if (ownAddresses.has(address)) return
  ownAddresses.add(address)
  wakeHere(address)
}

/** A page that is going fails its reads and its workers. None of that may be stored as the run's end. */
export const presence = () => absence

/** Waits until no other tab has the run, and has it for as long as `work` takes. */
export function holding<Result>(
  id: string,
  work: () => Promise<Result>,
  options: LockOptions = {},
) {
  return navigator.locks.request(nameOf(id), options, () => {
    held.add(id)
    return work().finally(() => held.delete(id))
  })
}

/** Gives a way to tell whether any tab had a run just now. */
export async function heldRuns(): Promise<(id: string) => boolean> {
  const { held = [] } = await navigator.locks.query()
  return (id) => held.some(({ name }) => name === nameOf(id))
}
