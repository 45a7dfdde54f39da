import type { Job } from '@meanwhile/core'
import type { MouseEventHandler } from 'react'
import { expectTypeOf } from 'vitest'
import { useJob } from '../src/index.js'

declare const job: Job<number, string, Date>

export function useTypes() {
  const task = useJob(job, { chunk: (date) => expectTypeOf(date).toEqualTypeOf<Date>() })
  if (task.status === 'completed') expectTypeOf(task.result).toEqualTypeOf<string>()
  // @ts-expect-error The input is wrong.
  void task.start('ten')
  return task.cancel satisfies MouseEventHandler
}

declare const asking: Job<string, number[], never, { bad: number }, boolean>

export function Asking() {
  const { lastResult } = useJob(asking, { ask: ({ bad }) => bad < 12 })
  expectTypeOf(lastResult).toEqualTypeOf<number[] | undefined>()
  // @ts-expect-error The answer is wrong.
  useJob(asking, { ask: () => 'yes' })
  return null
}
