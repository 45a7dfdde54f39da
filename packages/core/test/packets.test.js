// Texts and slices, against one plain clone. They are met here from the source, so that a value can be
// cut at any place.
import fc from 'fast-check'
import { X509Certificate } from 'node:crypto'
import { BlockList, SocketAddress } from 'node:net'
import { rootCertificates } from 'node:tls'
import { expect, onTestFinished, test, vi } from 'vitest'
import { CHUNK } from '../src/protocol/messages.ts'
import { CLONE, JOINED, SLICE, TEXT } from '../src/protocol/packets.ts'
import { memoryOf } from '../src/protocol/shared-memory.ts'
import { Inbox } from '../src/thread/inbox.ts'
import { sendValue, surveyed } from '../src/values/send-value.ts'
import { SLICE_SIZE } from '../src/values/slices.ts'
import { unpackValue } from '../src/values/value-codec.ts'
import { Sender } from '../src/worker/sender.ts'
import { anything } from './contract/arbitraries.js'
import { spell } from './contract/spell.js'

function plainly(given) {
  const [value, { special }] = surveyed(given, 'value')
  let copy
  sendValue(value, special, undefined, 'value', (packed) => {
    copy = unpackValue(...structuredClone([packed.value, packed.notes]))
  })
  return copy
}

/** Sends values as a thread does, and gives what arrives and the tags of the packets. */
function carry(...values) {
  const packets = []
  const send = (packet, transfer) => packets.push(structuredClone(packet, { transfer }))
  const sender = new Sender({ send })
  for (const value of values) sender.add([CHUNK, 1, value], 'value')
  sender.flush()
  const inbox = new Inbox()
  const arrived = packets.flatMap((packet) => inbox.read(packet)).map((message) => message[2])
  return { arrived, tags: packets.map(([tag]) => tag) }
}

const pool = new ArrayBuffer(64)
class Point {
  x = 1;
  *[Symbol.iterator]() {}
}
const tagged = (value, tag) => Object.defineProperty(value, Symbol.toStringTag, { value: tag })
const part = fc.oneof(
  { weight: 4, arbitrary: anything },
  fc.jsonValue(),
  fc.tuple(fc.nat(7), fc.nat(2)).map(([at, length]) => new Uint16Array(pool, at * 4, length)),
  fc.tuple(fc.constantFrom('a', 'é', '語', '\ud800'), fc.nat(3000)).map(([c, n]) => c.repeat(n)),
  fc.constantFrom(
    pool,
    new DataView(pool, 40, 8),
    Buffer.from('pooled'),
    new Float64Array(3000),
    new Point(),
    new URL('https://example.com/'),
    new Error('plain'),
    Object.create(Error.prototype),
    Object.create({ inherited: 1 }),
    { [Symbol.toStringTag]: 'Tagged', inner: { a: 1 } },
    tagged(new Float32Array(2), 'Vector'),
    tagged(new Float32Array(2), 'Uint8Array'),
    tagged(new Map([[1, pool]]), 'Index'),
    -0,
    2 ** 27,
    -(2 ** 27) - 1,
  ),
)

/** So many texts of this length fill a slice. */
const FILLER = { text: 'x'.repeat(1016), count: SLICE_SIZE / 1024 }

/** Parts that may be met twice, behind enough text to put a cut among them. */
const value = fc
  .tuple(fc.array(part, { maxLength: 5 }), fc.option(fc.nat(1200), { freq: 2 }), fc.boolean())
  .map(([parts, gap, isCyclic]) => {
    const filler = gap === null ? [] : Array(17 * FILLER.count + 4).fill(FILLER.text)
    const all = { items: [...filler, 'x'.repeat(gap), ...parts], parts }
    return Object.assign(all, { again: new Map([[parts[0], parts[1]]]) }, isCyclic && { all })
  })

const brief = ({ items, ...rest }) =>
  `${items.length} ${spell({ ...rest, last: items.slice(-6), all: !!rest.all })}`

test('slices give what one clone gives', () => {
  const seen = new Set()
  const property = fc.property(fc.array(value, { maxLength: 3 }), (values) => {
    const { arrived, tags } = carry(...values)
    expect(arrived.map(brief)).toEqual(values.map(plainly).map(brief))
    expect(arrived.map((each) => each.all === each)).toEqual(values.map((each) => !!each.all))
    for (const tag of tags) seen.add(tag)
  })
  fc.assert(property, { seed: 13, numRuns: 400 })
  expect([...seen].sort()).toEqual([CLONE, JOINED, SLICE])
})

test('texts give what a clone gives, and keep their order among clones', () => {
  const seen = new Set()
  const twice = part.map((each) => [each, each])
  const property = fc.property(fc.array(fc.oneof(part, twice), { maxLength: 6 }), (values) => {
    const { arrived, tags } = carry(...values)
    expect(arrived.map((each) => spell(each))).toEqual(values.map((each) => spell(plainly(each))))
    for (const tag of tags) seen.add(tag)
  })
  fc.assert(property, { seed: 13, numRuns: 1000 })
  expect([...seen].sort()).toEqual([TEXT, CLONE])
})

test('rows are cut into slices even if they are instances, or share objects or a pool', () => {
  const group = { name: 'all' }
  const rows = Array.from({ length: 20_000 }, (_, id) =>
    Object.assign(new Point(), { id, group, hash: Buffer.from(`${id}`) }),
  )
  const { arrived, tags } = carry({ rows, home: new URL('https://example.com/') })
  const copy = arrived[0].rows
  expect(tags.filter((tag) => tag === SLICE).length).toBeGreaterThan(4)
  expect(tags).not.toContain(CLONE)
  expect(copy[19_999]).toEqual({ x: 1, id: 19_999, group, hash: Buffer.from('19999') })
  expect(copy[19_999].group).toBe(copy[0].group)
})

const natives = [new X509Certificate(rootCertificates[0]), new BlockList(), new SocketAddress()]
const large = Array(200_000).fill(0)

test.for([
  ['alone', 0],
  ['beside a Buffer', Buffer.from('abc')],
  ['beside a URL', new URL('https://example.com/')],
  ['in a large value', [large, Buffer.from('abc')]],
])("an instance of one of Node's own classes keeps it: %s", ([, beside]) => {
  for (const native of natives) {
    const [copy] = carry({ native, again: [native], beside }).arrived
    expect(copy.native).toBeInstanceOf(native.constructor)
    expect(copy.again[0]).toBe(copy.native)
  }
})

test('a large value in which a slice was lost does not arrive in part', () => {
  const packets = []
  new Sender({ send: (packet) => packets.push(structuredClone(packet)) }).send([CHUNK, 1, large])
  for (const lost of packets.keys()) {
    const inbox = new Inbox()
    expect(packets.toSpliced(lost, 1).flatMap((packet) => inbox.read(packet))).toEqual([])
  }
})

test('the copy of a flood is never taken for a much later packet', () => {
  const memory = memoryOf()
  const inbox = new Inbox()
  const sender = new Sender({ send: (packet) => inbox.read(packet) }, memory)
  // A slow machine may need several tries to make a flood.
  while (!inbox.readUnsent(memory).length) {
    sender.add([CHUNK, 1, 'flood'])
    sender.flushUnlessFlooded()
  }
  const stale = []
  // Shared memory has 17 bits for the number of a packet.
  for (let count = 0; count <= 2 ** 17; count++) {
    sender.send([CHUNK, 1, 'calm'])
    stale.push(...inbox.readUnsent(memory))
  }
  expect(stale).toEqual([])
})

test('a long text goes by itself, and all that waits can be read from shared memory', () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0)
  onTestFinished(() => clock.mockRestore())
  const memory = memoryOf()
  const inbox = new Inbox()
  const arrived = []
  let packets = 0
  function send(packet) {
    packets++
    arrived.push(...inbox.read(packet))
  }
  const sender = new Sender({ send }, memory)
  for (let count = 1; count <= 120; count++) {
    sender.add([CHUNK, count, 'x'.repeat(2000)])
    sender.flushUnlessFlooded()
    arrived.push(...inbox.readUnsent(memory))
    expect(arrived.map(([, id]) => id)).toEqual(Array.from({ length: count }, (_, n) => n + 1))
  }
  // The first 32 are no flood yet, and the others go nine at a time.
  expect(packets).toBe(32 + 9)
})

test("a getter that stands for a short array's item is read once", () => {
  const answers = [new Date(0), 1]
  const list = Object.defineProperty([], 0, { enumerable: true, get: () => answers.pop() })
  expect(carry(list).arrived).toEqual([[1]])
})
