// Slices and copies, against one plain clone. They are met here from the source, so that a value can be
// cut at any place.
import fc from 'fast-check'
import { X509Certificate } from 'node:crypto'
import { BlockList, SocketAddress } from 'node:net'
import { rootCertificates } from 'node:tls'
import { expect, test } from 'vitest'
import { Connection } from '../src/thread/connection.ts'
import { PROTOCOL_VERSION } from '../src/protocol/messages.ts'
import { threadSettingsOf } from '../src/thread/options.ts'
import { clone, copyPlain, copySmall, NO_COPY } from '../src/values/copy.ts'
import { SLICE_SIZE } from '../src/values/slices.ts'
import { surveyOf } from '../src/values/survey.ts'
import { Sender } from '../src/worker/sender.ts'
import { anything } from './contract/arbitraries.js'
import { spell } from './contract/spell.js'

const plainly = (value) => clone(value, 'value')

/** What a thread posts for these values. */
function postsOf(...values) {
  const posts = []
  const send = (message, transfer) => posts.push(structuredClone(message, { transfer }))
  for (const value of values) new Sender({ send }).send(['mw:chunk', 1, value], 'value')
  return posts
}

/** The values that a caller makes of these posts. */
function read(posts) {
  const arrived = []
  let deliver
  const open = ({ message }) => ((deliver = message), { send() {}, terminate() {} })
  const owner = { ready() {}, receive: (message) => arrived.push(message[2]) }
  const connection = new Connection(threadSettingsOf({ open }), 0, owner)
  for (const post of [['mw:ready', PROTOCOL_VERSION, 'messages', false], ...posts]) deliver(post)
  connection.close()
  return arrived
}

function carry(...values) {
  const posts = postsOf(...values)
  return { arrived: read(posts), tags: posts.map(([tag]) => tag) }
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
/** It makes a value large enough to be cut, and is quick to copy. */
const ballast = new SharedArrayBuffer(60e6)

/** Parts that may be met twice, behind enough text to put a cut among them. */
const value = fc
  .tuple(fc.array(part, { maxLength: 5 }), fc.option(fc.nat(1200), { freq: 2 }), fc.boolean())
  .map(([parts, gap, isCyclic]) => {
    const filler = gap === null ? [] : Array(FILLER.count - 2).fill(FILLER.text)
    const all = {
      items: [...filler, 'x'.repeat(gap), ...parts],
      parts,
      ballast: gap !== null && ballast,
    }
    return Object.assign(all, { again: new Map([[parts[0], parts[1]]]) }, isCyclic && { all })
  })

const brief = ({ items, ballast, ...rest }) =>
  `${items.length} ${ballast.byteLength} ${spell({ ...rest, last: items.slice(-6), all: !!rest.all })}`

test('slices give what one clone gives', () => {
  const seen = new Set()
  const property = fc.property(fc.array(value, { maxLength: 3 }), (values) => {
    const { arrived, tags } = carry(...values)
    expect(arrived.map(brief)).toEqual(values.map(plainly).map(brief))
    expect(arrived.map((each) => each.all === each)).toEqual(values.map((each) => !!each.all))
    for (const tag of tags) seen.add(tag)
  })
  fc.assert(property, { seed: 13, numRuns: 400 })
  expect([...seen].sort()).toEqual(['mw:chunk', 'mw:joined', 'mw:mended', 'mw:slice'])
})

test.for([copyPlain, copySmall])('%o gives what a clone gives, or nothing', (copy) => {
  const outcomes = new Set()
  const twice = part.map((each) => [each, each])
  const named = part.map((extra) => Object.assign([1], { extra }))
  const property = fc.property(fc.oneof(part, twice, named), (value) => {
    const copied = copy(value)
    outcomes.add(copied === NO_COPY)
    if (copied === NO_COPY) return
    expect(spell(plainly(copied))).toEqual(spell(plainly(value)))
    if (Object(value) === value) expect(copied).not.toBe(value)
  })
  fc.assert(property, { seed: 13, numRuns: 1000 })
  expect(outcomes.size).toBe(2)
})

test('a value is sliced only if it is slow to read', () => {
  const rows = (length) => Array.from({ length }, (_, id) => ({ id, name: `Row ${id}`, on: true }))
  for (const quick of [rows(30_000), Array(1e6).fill(0.5), { text: 'x'.repeat(1e7) }]) {
    expect(carry(quick).tags).toEqual(['mw:chunk'])
  }
  expect(carry(rows(60_000)).tags).toContain('mw:slice')
})

test('the survey of a value that shares its parts is about as short as its clone', () => {
  let doubling = { url: new URL('https://example.com/') }
  for (let level = 0; level < 30; level++) doubling = [doubling, doubling]
  const mesh = Array.from({ length: 50 }, () => ({}))
  for (const node of mesh) node.others = [...mesh]
  for (const value of [doubling, mesh]) expect(surveyOf(value).parts).toBeLessThan(10_000)
})

test('rows are cut into slices even if they are instances, or share objects or a pool', () => {
  const group = { name: 'all' }
  const rows = Array.from({ length: 40_000 }, (_, id) =>
    Object.assign(new Point(), { id, group, hash: Buffer.from(`${id}`) }),
  )
  const { arrived, tags } = carry({ rows, home: new URL('https://example.com/') })
  const copy = arrived[0].rows
  expect(tags.filter((tag) => tag === 'mw:slice').length).toBeGreaterThan(4)
  expect(tags).not.toContain('mw:chunk')
  expect(copy[19_999]).toEqual({ x: 1, id: 19_999, group, hash: Buffer.from('19999') })
  expect(copy[19_999].group).toBe(copy[0].group)
})

const natives = [new X509Certificate(rootCertificates[0]), new BlockList(), new SocketAddress()]
const large = Array(250_000).fill('')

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
  const posts = postsOf(large)
  expect(posts.length).toBeGreaterThan(3)
  for (const lost of [0, 1, posts.length - 2]) {
    expect(
      read([...postsOf(large).toSpliced(lost, 1), ...postsOf(large)]).map(({ length }) => length),
    ).toEqual([large.length])
  }
})
