import type { Job } from '@meanwhile/core'
import { lasting } from '@meanwhile/core/web'
import { runOf, savePoint, type IController } from '@meanwhile/core/worker'
import { expectTypeOf } from 'vitest'

declare const controller: IController<string>

// A save has the type of the first value.
const point = savePoint(controller, { row: 0 })
expectTypeOf(point.value).toEqualTypeOf<{ row: number }>()
// @ts-expect-error It lacks a field.
point.save({})
expectTypeOf(savePoint(controller, 0).commit).toEqualTypeOf<(value: number) => Promise<void>>()
expectTypeOf(runOf(controller).owner).toEqualTypeOf<string | undefined>()

// A lasting job keeps its types.
type Import = Job<File, number, string, Date, boolean>
expectTypeOf(lasting({} as Import, { key: 'k' })).toEqualTypeOf<Import>()
