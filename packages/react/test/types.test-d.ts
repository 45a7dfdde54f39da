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
