// The tape, its slices and the mailbox, against the plain path. They are met here from the source, so
// that a value can be cut at any place and the ring can be taken round many times.
import fc from 'fast-check'
import { BlockList } from 'node:net'
import { expect, test } from 'vitest'
import { CHUNK } from '../src/protocol/messages.ts'
import { Outbox } from '../src/protocol/outbox.ts'
import { PacketReader } from '../src/protocol/packet-reader.ts'
import { CLONE, postTape, SLICE, TAPE } from '../src/protocol/packets.ts'
import { Slicer } from '../src/protocol/slicer.ts'
import { MailboxReader } from '../src/transports/mailbox/reader.ts'
import { MailboxWriter } from '../src/transports/mailbox/writer.ts'
import { sendAlone } from '../src/values/send-value.ts'
import { FULL } from '../src/values/tape-writer.ts'
import { unpackValue } from '../src/values/value-codec.ts'
import { anything } from './contract/arbitraries.js'
import { spell } from './contract/spell.js'

function plainly(value) {
  let copy
  sendAlone(value, undefined, 'value', (packed) => {
    copy = unpackValue(...structuredClone([packed.value, packed.notes]))
  })
  return copy
}

/** An outbox whose posts wait until `deliver`, as they do for a busy thread. */
function connect({ byMailbox }) {
  const [values, tags, posted] = [[], [], []]
  const reader = new PacketReader((_type, _id, value) => values.push(value))
  const mailbox = new MailboxReader(
    (packet) => (tags.push(packet[0]), reader.read(packet)),
    (bytes) => Buffer.from(bytes).toString('latin1'),
  )
  const writer = new MailboxWriter(
    (message, transfer) => posted.push(structuredClone(message, { transfer })),
    (text, to) => !/[\u0100-\uffff]/.test(text) && !to.set(Buffer.from(text, 'latin1')),
  )
  const sendTape = byMailbox ? writer.write : (tape) => postTape(writer.post, TAPE, tape)
  const link = { send: writer.post, sendTape }
  const outbox = new Outbox(link, new Slicer(link))
  return {
    outbox,
    tags,
    add: (value) => outbox.addValue('value', undefined, CHUNK, 1, value),
    deliver() {
      outbox.flush()
      mailbox.read()
      posted.splice(0).forEach(mailbox.receive)
      return values.splice(0)
    },
  }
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

/** Parts that may be met twice, behind enough numbers to put a cut among them. */
const value = fc
  .tuple(fc.array(part, { maxLength: 5 }), fc.option(fc.nat(40), { freq: 2 }), fc.boolean())
  .map(([parts, gap, isCyclic]) => {
    const all = { filler: gap === null ? [] : Array(FULL - gap).fill(0), parts }
    return Object.assign(all, { again: new Map([[parts[0], parts[1]]]) }, isCyclic && { all })
  })

const brief = ({ filler, ...rest }) => `${filler.length} ${spell({ ...rest, all: !!rest.all })}`

test.for([true, false])('gives what the plain path gives (by mailbox: %s)', (byMailbox) => {
  const { add, deliver, tags } = connect({ byMailbox })
  const property = fc.property(fc.array(value, { maxLength: 4 }), (values) => {
    values.forEach(add)
    const arrived = deliver()
    expect(arrived.map(brief)).toEqual(values.map(plainly).map(brief))
    expect(arrived.map((each) => each.all === each)).toEqual(values.map((each) => !!each.all))
  })
  fc.assert(property, { seed: 13, numRuns: 400 })
  expect(tags).toEqual(expect.arrayContaining([TAPE, SLICE, CLONE]))
})

test('rows are cut into slices even if they are instances, or share objects or a pool', () => {
  const { add, deliver, tags } = connect({ byMailbox: false })
  const group = { name: 'all' }
  const rows = Array.from({ length: 20_000 }, (_, id) =>
    Object.assign(new Point(), { id, group, hash: Buffer.from(`${id}`) }),
  )
  add({ rows, home: new URL('https://example.com/') })
  const [arrived] = deliver()
  expect(tags.filter((tag) => tag === SLICE).length).toBeGreaterThan(4)
  expect(tags).not.toContain(CLONE)
  expect(arrived.rows[19_999]).toEqual({ x: 1, id: 19_999, group, hash: Buffer.from('19999') })
  expect(arrived.rows[19_999].group).toBe(arrived.rows[0].group)
})

test('more keys than it remembers are still told apart', () => {
  const { add, deliver } = connect({ byMailbox: true })
  const wide = Object.fromEntries(Array.from({ length: 3000 }, (_, n) => [`key ${n}`, n]))
  const values = [{ 'key 7': 1 }, wide, { 'key 7': 2, 'key 2999': 3 }, wide]
  values.forEach(add)
  expect(deliver()).toEqual(values)
})

test("an instance of one of Node's own classes keeps it", () => {
  const { add, deliver } = connect({ byMailbox: false })
  add([new BlockList()])
  expect(deliver()[0][0]).toBeInstanceOf(BlockList)
})

test('written and posted packets keep one order while the ring fills and wraps', () => {
  const { add, outbox, deliver } = connect({ byMailbox: true })
  const sizes = fc.array(fc.oneof(fc.nat(150), fc.nat(150), fc.nat(90_000)), { size: 'medium' })
  const property = fc.property(sizes, (lengths) => {
    const values = lengths.map((length, at) => (length % 11 ? `${at}`.repeat(length) : /posted/))
    for (const each of values) (add(each), outbox.flush())
    expect(deliver()).toEqual(values)
  })
  fc.assert(property, { seed: 13, numRuns: 60 })
})
