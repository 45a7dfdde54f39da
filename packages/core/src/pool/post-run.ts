// Tells a thread of a run that it is to hold. Either way throws if the input cannot be sent.
import { COMMAND, ITEMS, NO_RUN, RUN, SLICED } from '../protocol/messages.js'
import { SMALL } from '../protocol/outbox.js'
import type { HeldRun } from './held-run.js'

export function postRun(held: HeldRun, input = held.run.input, flags = held.flags): void {
  const { id, run, thread } = held
  const { connection } = thread
  const { memory, outbox } = connection
  if (thread.overlaps) {
    held.token = connection.sendToken()
    held.startTimeout()
  } else if (!held.isAhead) connection.renewToken()
  memory?.offer(id, run.command)
  if (outbox.addValue('input', run.marks, RUN, id, input, run.job, flags) > SMALL)
    held.batch.large++
  if (run.command) outbox.add(COMMAND, id, run.command)
}

/** For an input with `sliced` arrays. The run itself follows the last slice. */
export function postRunInSlices(held: HeldRun): Promise<void> {
  const { input, marks } = held.run
  function sendRest(rest: unknown) {
    held.isBeingRead = false
    try {
      postRun(held, rest, held.flags | SLICED)
    } catch (error) {
      callOff(held)
      throw error
    }
  }
  held.isBeingRead = true
  return held.thread.connection.sendInSlices(
    'input',
    input,
    marks!,
    () => held.isBeingRead,
    sendRest,
  )
}

/** Stops the reading of a `sliced` input, and has the thread drop the slices that it was sent. */
export function callOff(held: HeldRun): void {
  held.isBeingRead = false
  held.thread.connection.outbox.send(ITEMS, NO_RUN, undefined)
}
