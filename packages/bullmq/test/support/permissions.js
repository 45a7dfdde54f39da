import { readFileSync } from 'node:fs'

const manual = readFileSync(new URL('../../../../docs/bullmq.md', import.meta.url), 'utf8')

/** The rules that the manual gives to the user of the queue `reports`. */
export const RULES = /ACL SETUSER meanwhile ([^`]+)/.exec(manual)[1].trim().split(/\s+/)

export const USER = { username: 'meanwhile', password: 'secret' }

/** What Redis has denied. ioredis also tries to tell its version and to hear of maintenance, and needs neither. */
export async function denials(redis) {
  const denied = (await redis.acl('LOG')).map((entry) => entry[entry.indexOf('object') + 1])
  return denied.filter((name) => !/^client(\|setinfo|\|maint_notifications)?$/.test(name))
}
