export const WORKER = new URL('worker.js', import.meta.url)

/** All of the worker's jobs but `secret`. */
export const JOBS =
  `echo started note tick flood holdAt say blobs deaf text ask readMissing outOfStock
  throwText returnError info digest read lines give sizes Summer`.split(/\s+/)
