import { tagOf } from '@meanwhile/core/internal'

type Fields = Record<string, unknown>
export type Changes = [changed: Fields, deleted: string[]]

/** A pool writes an IWorker's fields back into its input. It leaves every other input as it is. */
export function trackChanges(value: unknown): () => Changes | undefined {
  const input = (tagOf(value) === 'Object' ? value : {}) as Fields
  const before = { ...input }
  return () => {
    const isNew = (key: string) => !(key in before && Object.is(before[key], input[key]))
    const changed = Object.entries(input).filter(([key]) => isNew(key))
    const deleted = Object.keys(before).filter((key) => !(key in input))
    return changed.length || deleted.length ? [Object.fromEntries(changed), deleted] : undefined
  }
}
