import { createHash } from 'node:crypto'

/**
 * Users' text gets into a Redis key or the name of a stored file only through this. The letter is
 * there since BullMQ refuses a number as an id.
 */
export const digestOf = (...parts: string[]) =>
  `m${createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 31)}`
