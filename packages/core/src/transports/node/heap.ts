import { process } from './own-process.js'

const heap = () => process.getBuiltinModule('node:v8').getHeapStatistics()

/** The megabytes that this thread or process holds: its heap, and the buffers outside it. */
export function heapMb(): number {
  const { used_heap_size, external_memory } = heap()
  return (used_heap_size + external_memory) / 2 ** 20
}

/** How much more the heap can surely hold: half of what is left, since the limit counts the young generation too. */
export function freeBytes(): number {
  const { heap_size_limit, used_heap_size } = heap()
  return (heap_size_limit - used_heap_size) / 2
}
