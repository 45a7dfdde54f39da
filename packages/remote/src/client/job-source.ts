import {
  AlreadyRunningError,
  CancelledError,
  QueueFullError,
  TimeoutError,
  type JobSource,
  type RunHandle,
} from '@meanwhile/core'
import { invalid, takeMarks } from '@meanwhile/core/internal'
import { decodeFailure, type ErrorClasses } from '../wire/failures.js'
import { MAX_NAME, type Encoded, type StartOrder } from '../wire/messages.js'
import { encode } from '../wire/values.js'
import { following, RemoteRun, type RemoteJob } from './remote-run.js'
import type { Route } from './route.js'

type AnyJob = JobSource<unknown, unknown, unknown, unknown>

function checkName(name: string, value: unknown): void {
  if (typeof value !== 'string' || value.length > MAX_NAME) {
    throw invalid(name, `a string of at most ${MAX_NAME} characters`)
  }
}

/**
 * A job whose runs go by a route.
 *
 * @param place Is the same for two routes that find the same runs.
 * @param fields What each of its starts says.
 */
export function sourceOf(
  route: Route,
  place: unknown,
  errors: ErrorClasses,
  fields: Pick<StartOrder, 'job' | 'key'>,
): AnyJob {
  const { job, key } = fields
  checkName('The name of a job', job)
  if (key !== undefined) checkName('key', key)
  const classes = [AlreadyRunningError, CancelledError, QueueFullError, TimeoutError, ...errors]
  const readFailure = (error: Encoded) => decodeFailure(error, classes)
  const remote: RemoteJob = { job, key, readFailure }
  // To have `detach` is what tells a Controller that a run outlives it.
  const handleOf = (run: RemoteRun): RunHandle =>
    key === undefined ? Object.assign(run, { detach: undefined }) : run
  const find = () =>
    new Promise<AnyJob | undefined>((resolve, failed) => {
      let asked = route.current ?? route
      asked.values.add({
        order: { type: 'find', job, key: key! },
        isNew: true,
        delivered: (id) => resolve(id ? following(id as string, remote, asked) : undefined),
        failed,
        moved: (next) => (asked = next),
      })
    })
  return {
    lasting: key === undefined ? undefined : { address: JSON.stringify([place, job, key]), find },
    launch(input, observer, launchOptions) {
      // Nothing can be moved over a network, but a mark must not be left for a later call.
      takeMarks(input)
      checkName('affinity', launchOptions.affinity ?? '')
      const current = route.current ?? route
      const blobs: Blob[] = []
      const encoded = encode(input, 'input', (bytes) => current.checkRoom?.(bytes, true), blobs)
      const run = new RemoteRun(current.newId(), remote, observer, current)
      run.launch(fields, input, encoded, blobs, launchOptions)
      return handleOf(run)
    },
  }
}
