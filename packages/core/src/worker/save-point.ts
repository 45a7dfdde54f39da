import { invalid } from '../errors/checks.js'
import { checkOptions } from '../errors/options.js'
import { saveMismatch, type Brief } from '../protocol/saves.js'
import { define } from '../values/kinds.js'
import type { PlainController } from './interfaces.js'
import { workerRunOf } from './run-of.js'
import { Saver } from './saver.js'
import type { WorkerRun } from './worker-run.js'

/** Where a job has got to. Work after the last stored save is done again when the run is resumed. */
export interface SavePoint<Value> {
  /** What was last saved, by this attempt or an earlier one. Until then, the first value. */
  readonly value: Value
  /**
   * Says that the work up to here is done, and its chunks are sent. Call it in every iteration: it
   * stores about one value a second, and the latest when the job waits or fails. It stores nothing once the job has seen a cancel, or has returned.
   */
  readonly save: (value: Value) => void
  /** Stores the value, unless the job has returned, and resolves once that is safe. */
  readonly commit: (value: Value) => Promise<void>
}

const taken = /* @__PURE__ */ new WeakSet<WorkerRun>()

/** Gives the save that the run goes on from, if there is one that this job can read. */
function earlierSave(run: WorkerRun, version: number | string) {
  const { save, hasChunks } = run.brief as Brief
  if (!save || save.version === version) return save
  if (!hasChunks) return
  const error = saveMismatch(`The run's save is of version ${save.version}, not ${version}.`)
  run.recorded = { status: 'failed', error }
  throw error
}

/**
 * Says that the job may be resumed after a deploy, a crash or a reload, and gives its last save.
 * A queue and `lasting` keep saves. Elsewhere they cost next to nothing, and are not kept.
 *
 * @param first The value for a run that has no save.
 * @param options.version Change it when the value's meaning changes. A save of another is not used. Default: 1.
 * @example
 * const point = savePoint(controller, { row: 0 })
 * for (let { row } = point.value; row < rows && controller.running; row++) {
 *   await insert(row)
 *   point.save({ row: row + 1 })
 * }
 */
export function savePoint<Value>(
  controller: PlainController,
  first: Value,
  options?: { version?: number | string | undefined },
): SavePoint<Value> {
  const run = workerRunOf(controller)
  checkOptions('savePoint', options, ['version'])
  const version = options?.version ?? 1
  if (typeof version !== 'string' && !Number.isFinite(version)) {
    throw invalid('version', 'a number or a string')
  }
  if (run && taken.has(run)) throw invalid('savePoint', 'called once in a run')
  if (run) taken.add(run)

  let value = first
  let saver: Saver | undefined
  if ((run?.brief as Brief | undefined)?.keepsSaves) {
    const earlier = earlierSave(run!, version)
    if (earlier && 'value' in earlier) value = earlier.value as Value
    saver = new Saver(run!, version, !!earlier)
  }
  // To store a new object in an old one costs the garbage collector more than all else in a save. So
  // the box is replaced before it grows old.
  let box = { value }
  let saves = 0
  const point = {
    get value() {
      return box.value
    },
  }
  function save(next: Value) {
    saves = (saves + 1) & 255
    if (saves) box.value = next
    else box = { value: next }
    saver?.save(next)
  }
  async function commit(next: Value) {
    box.value = next
    await saver?.commit(next)
  }
  // They are hidden from a clone, so that an IWorker can keep its save point in a field.
  define(point, 'save', save, false)
  define(point, 'commit', commit, false)
  return point as SavePoint<Value>
}
