/** The megabytes that this thread or process holds: its heap, and the buffers outside it. */
export function heapMb(): number {
  const heap = process.getBuiltinModule('node:v8').getHeapStatistics()
  return (heap.used_heap_size + heap.external_memory) / 2 ** 20
}
