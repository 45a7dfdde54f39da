import { nextTurn } from '@meanwhile/core/internal'

/** How long requests and streams may keep the event loop in one turn. */
const TURN_MS = 10

let turnEndsAt: number | undefined

/** Resolves at once, unless this turn is used up. A crowd of pages would otherwise stall the whole server. */
export async function inTurn(): Promise<void> {
  while (performance.now() > (turnEndsAt ?? Infinity)) await new Promise<void>(nextTurn)
  if (turnEndsAt !== undefined) return
  turnEndsAt = performance.now() + TURN_MS
  nextTurn(() => (turnEndsAt = undefined))
}
