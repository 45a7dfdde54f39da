import type { State } from '@meanwhile/core'
import { IDLE } from '@meanwhile/core/ui'

/** A value, or a function that gives the latest one. */
export type MaybeGetter<T> = T | (() => T)

export const read = <T>(value: MaybeGetter<T>) =>
  typeof value === 'function' ? (value as () => T)() : value

/** Gives `target` a getter for each of the state's fields. */
export function withFields<Target extends object, Result>(
  target: Target,
  state: () => State<Result>,
) {
  for (const key of [...Object.keys(IDLE), 'waiting'] as (keyof State)[]) {
    Object.defineProperty(target, key, { enumerable: true, get: () => state()[key] })
  }
  return target as Target & State<Result>
}
