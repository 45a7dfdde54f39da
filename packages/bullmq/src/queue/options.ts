import {
  checkClasses,
  checkDuration,
  checkOptions,
  invalid,
  isObject,
} from '@meanwhile/core/internal'
import { DEFAULT_ABANDON_AFTER, limitsOf } from '@meanwhile/remote/internal'
import type { Limits } from '@meanwhile/remote/server'
import { placeOf, type RedisOptions } from '../redis/clients.js'

export interface QueueOptions extends RedisOptions {
  /** Your own error classes, for `instanceof` to work on what a job throws. */
  errors?: readonly (abstract new (...args: never[]) => Error)[] | undefined
  /** Milliseconds for which a run without a key may be unwatched, before it is cancelled. Default: 60,000. */
  abandonAfter?: number | undefined
  /** Milliseconds for which Redis may be out of reach, before the runs that are watched fail here. Default: 120,000. */
  giveUpAfter?: number | undefined
  /** As those of `serveJobs`, which takes them as its defaults. */
  limits?:
    | {
        readonly [Name in 'chunkLog' | 'pause' | 'answer' | 'keepEnded']?: Limits[Name] | undefined
      }
    | undefined
}

const OPTIONS: (keyof QueueOptions)[] = [
  'connection',
  'prefix',
  'errors',
  'abandonAfter',
  'giveUpAfter',
  'limits',
]

function checkLimits(limits: QueueOptions['limits']) {
  const all = limitsOf(limits)
  const { chunkLog, pause, answer, keepEnded } = all
  const own = { chunkLog, pause, answer, keepEnded }
  for (const name in limits)
    if (!(name in own)) throw invalid(`limits.${name}`, 'given to serveJobs')
  return { all, own }
}

/** Checks the arguments of `bullQueue`, and fills in the defaults. */
export function settingsOf(name: string, options: QueueOptions) {
  if (!isObject(options)) throw invalid('options', 'an object with connection')
  checkOptions('bullQueue', options, OPTIONS)
  const {
    connection,
    prefix,
    errors = [],
    abandonAfter = DEFAULT_ABANDON_AFTER,
    giveUpAfter = 120_000,
    limits: givenLimits = {},
  } = options as QueueOptions
  const place = placeOf(name, connection, prefix)
  checkClasses('errors', errors)
  checkDuration('abandonAfter', abandonAfter)
  checkDuration('giveUpAfter', giveUpAfter)
  return { place, errors, abandonAfter, giveUpAfter, limits: checkLimits(givenLimits) }
}
