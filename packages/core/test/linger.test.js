// Both ends of the linger on one thread, so that every order of their steps can be tried.
import fc from 'fast-check'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { CLONE, TEXT } from '../src/protocol/packets.ts'
import { Linger, LINGER_BYTES } from '../src/transports/node/linger.ts'

/** @param answers The reader begins a new wait as it takes each packet, as one that answers does. */
function link(answers) {
  const memory = new SharedArrayBuffer(LINGER_BYTES)
  const [sent, posts, arrived] = [[], [], []]
  function take(packet) {
    arrived.push(packet)
    if (answers) reader.begin()
  }
  const reader = new Linger(memory, 0, take)
  const writer = new Linger(memory, 1, () => {})
  function send(tag, value) {
    const packet = [tag, sent.length + 1, `,${JSON.stringify([value])}`]
    sent.push(packet)
    if (writer.leave(packet)) return
    posts.push(packet)
    writer.posted()
  }
  function readPost() {
    if (!posts.length) return
    reader.heardPost()
    take(posts.shift())
  }
  return { reader, send, readPost, sent, posts, arrived }
}

test('a start and the end behind it both go without a post', async () => {
  const { reader, send, sent, posts, arrived } = link(false)
  // The first wait is skipped.
  reader.begin()
  reader.begin()
  send(TEXT, 'started')
  send(TEXT, 'ended')
  await nextTurn()
  expect(posts).toEqual([])
  expect(arrived).toEqual(sent)
})

test('packets arrive once and in order, whichever way each goes', async () => {
  const text = fc.oneof(
    fc.constantFrom('\n', ',', '\ud800', '\u2028'),
    fc.nat(5000).map((length) => 'é'.repeat(length)),
  )
  const step = fc.tuple(
    fc.constantFrom('text', 'text', 'text', 'clone', 'begin', 'begin', 'read', 'turn', 'shut'),
    text,
  )
  const steps = fc.array(step, { maxLength: 60, size: 'max' })
  const property = fc.asyncProperty(steps, fc.boolean(), async (steps, answers) => {
    const { reader, send, readPost, sent, posts, arrived } = link(answers)
    const actions = {
      text: (value) => send(TEXT, value),
      clone: (value) => send(CLONE, value),
      begin: () => reader.begin(),
      read: readPost,
      turn: () => nextTurn(),
      shut: () => reader.shut(),
    }
    for (const [name, value] of steps) await actions[name](value)
    while (posts.length) readPost()
    reader.shut()
    expect(arrived).toEqual(sent)
  })
  await fc.assert(property, { seed: 1, numRuns: 500 })
})
