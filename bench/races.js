// The rows in which contenders do the same work, and how Meanwhile stands against the best peer in each.
import { FLOOR, OPTIONS, PEERS, POOLS } from './collect.js'
import { figure, times } from './samples.js'

export const PLACES = {
  node: 'Node',
  isolated: 'Chromium, isolated',
  ordinary: 'Chromium, ordinary',
}
export const WAYS = { burst: 'A burst', serial: 'One after another' }
export const threadsOf = (count) => (count === 1 ? '1 thread' : `${count} threads`)

/** `key` and `field` find the samples. */
export const cellOf = (place, way, threads, payload) => ({
  key: [place, place === 'ordinary' ? `matrix:${payload}` : 'matrix', threads],
  field: `${way}/${payload}/rate`,
})

/** The matrix's columns: each is a place, a way and a count of threads. */
export const columnsOf = (place) =>
  Object.keys(WAYS).flatMap((way) =>
    (place === 'node' ? [1] : [1, 2]).map((threads) => [place, way, threads]),
  )

const inNode = (label, unit, measure, threads, against) => ({
  label,
  unit,
  key: ['node', measure, threads],
  against,
})
const itemsIn = (place) => ({
  label: `100,000 tiny items: ${PLACES[place]}, 2 threads`,
  unit: RATE,
  key: [place, 'items', 2],
  field: 'rate',
})

const RATE = 'thousands a second'
const tiny = cellOf('node', 'burst', 1, 'Two numbers')

/** `own` finds Meanwhile's samples where it does more than the peers. */
export const RUN_RACES = [
  ...OPTIONS.map((name) => ({
    ...tiny,
    label: `A burst of two numbers with our \`${name}\`: Node, 1 thread`,
    unit: RATE,
    own: [['node', `burstWith:${name}`, 1, 'Meanwhile'], 'rate'],
  })),
  {
    ...cellOf('node', 'serial', 1, 'Two numbers'),
    label: 'One after another, two numbers with our `timeout`: Node, 1 thread',
    unit: RATE,
    own: [['node', 'oneByOneWith:timeout', 1, 'Meanwhile'], 'rate'],
  },
  itemsIn('node'),
  inNode('Import to first result: Node', 'ms', 'firstResult', 1, POOLS),
  inNode(
    'From a cancel to the next result, with terser loaded: Node',
    'ms',
    'afterCancel',
    1,
    POOLS,
  ),
]

export const THREAD_RACES = [
  ...columnsOf('ordinary').map(([place, way, threads]) => ({
    ...cellOf(place, way, threads, 'Two numbers'),
    label: `${WAYS[way]}, two numbers: ${PLACES[place]}, ${threadsOf(threads)}`,
    unit: RATE,
  })),
  itemsIn('isolated'),
  itemsIn('ordinary'),
  inNode('Uneven heavy items: Node, 2 threads', 'speed-up', 'uneven', 2, ['postMessage']),
  inNode('256 MB there and back: Node', 'µs', 'transfer', 1, ['postMessage']),
]

/** How many times as fast Meanwhile is as its best rival, and the figures of both. */
export function resultOf(samples, { key, field, unit, own: ownKey, against = PEERS }) {
  const own = samples.of(...(ownKey ?? [[...key, 'Meanwhile'], field]))
  const isTime = unit === 'ms' || unit === 'µs'
  return against
    .map((rival) => ({ own, rival, theirs: samples.of([...key, rival], field) }))
    .filter(({ theirs }) => theirs)
    .map((race) => ({ ...race, ratio: (own.median / race.theirs.median) ** (isTime ? -1 : 1) }))
    .sort((a, b) => a.ratio - b.ratio)[0]
}

/** A table's cell: the ratio to the best peer, both figures, and the lean pool's where it ran. */
export function standingOf(samples, { key, field }) {
  const { ratio, own, rival, theirs } = resultOf(samples, { key, field }) ?? {}
  if (!ratio) return ''
  const floor = samples.of([...key, FLOOR], field)
  const lean = floor ? `, lean ${figure(floor.median)}` : ''
  return `**${times(ratio)}** ${figure(own.median)}, ${rival} ${figure(theirs.median)}${lean}`
}
