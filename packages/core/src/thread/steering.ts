// The caller's half of shared memory.
import type { Command, RunId } from '../protocol/messages.js'
import { keyOf, MAX_TEXT, textOffsetOf, REPORTER } from '../protocol/shared-memory.js'
import { slotOf, TEXT_COUNT, TEXT_RING, type Memory } from '../protocol/shared-memory.js'
import type { Progress } from '../seams/job.js'

/** Readies a run's slot. Plain writes do, since the run's message is posted after them. */
export function offer(
  memory: Memory,
  slot: number,
  { id, command }: { id: RunId; command: Command },
): void {
  memory.commands[slot] = command
  memory.credits[slot] = 0
  memory.offers[slot] = keyOf(id)
}

export function writeCommand({ commands }: Memory, id: RunId, command: Command): void {
  Atomics.store(commands, slotOf(id), command)
  Atomics.notify(commands, slotOf(id))
}

/**
 * Says that chunks were taken. True if the thread has to be woken by a message. It gets no other,
 * since a synchronous job would let millions of them pile up.
 */
export function grant({ credits }: Memory, id: RunId, chunks: number): boolean {
  const slot = slotOf(id)
  Atomics.add(credits, slot, chunks * 2)
  Atomics.notify(credits, slot)
  return Atomics.and(credits, slot, ~1) % 2 === 1
}

/** Undefined unless the status is this run's. It has `lastText` if the writer came round the ring during the read. */
export function readStatus(memory: Memory, id: RunId, lastText: string): Progress | undefined {
  const { words, texts } = memory
  const isOwn = () => Atomics.load(words, REPORTER) === keyOf(id)
  if (!isOwn()) return
  const count = Atomics.load(words, TEXT_COUNT)
  const at = textOffsetOf(count) + 1
  const text = String.fromCharCode(...texts.subarray(at, at + Math.min(texts[at - 1]!, MAX_TEXT)))
  const isWhole = ((Atomics.load(words, TEXT_COUNT) - count) | 0) < TEXT_RING - 1
  const [percent = 0, done = 0, total = -1] = memory.numbers
  if (!isOwn()) return
  return { percent, done, total: total < 0 ? null : total, text: isWhole ? text : lastText }
}
