import type { Job } from '@meanwhile/core'
import { expectTypeOf } from 'vitest'
import { reactive, ref } from 'vue'
import { useJob } from '../src/index.js'

declare const job: Job<{ limit: number }, string>

const task = useJob(() => job)
expectTypeOf(task.result.value).toEqualTypeOf<string | undefined>()
void task.start(reactive({ limit: 1 }))
void task.start({ limit: ref(1) })
// @ts-expect-error The input is wrong.
void task.start({ limit: ref('ten') })
// @ts-expect-error The refs are readonly.
task.percent.value = 5
