import { Worker, type Job } from 'bullmq'
import type { Client } from '../redis/clients.js'

/** How long a worker blocks at most, as it waits for a job. */
export const BLOCK_SECONDS = 2

/** The wait after a command of BullMQ's has failed. */
export const RETRY_MS = 500

/** BullMQ's Worker, with the two waits that its options do not set. */
export class Fetcher extends Worker {
  /** While a job is delayed, BullMQ would block for up to 10 s, whatever its `drainDelay`. */
  override get maximumBlockTimeout(): number {
    return BLOCK_SECONDS
  }

  /** BullMQ waits after a lost connection, but after a refusal it would ask again at once. */
  protected override async moveToActive(token: string, name?: string): Promise<Job> {
    try {
      return await super.moveToActive(token, name)
    } catch (error) {
      await this.delay(RETRY_MS)
      throw error
    }
  }
}

/**
 * Lets BullMQ's scripts on this client run in a Redis that is full, where no worker could otherwise take
 * the jobs that fill it. Redis lets a script go on once it has written, and never refuses a DEL, here
 * of a key that does not exist. A run's claim bounds how far that may go.
 */
export function workWhenFull(client: Client): void {
  const define = client.defineCommand.bind(client)
  client.defineCommand = (name, script) => {
    // Flags must stay on a script's first line, and they decide the matter by themselves.
    const write = script.lua.startsWith('#!') ? '' : "redis.call('DEL', KEYS[1] .. ':none') "
    define(name, { ...script, lua: write + script.lua })
  }
}
