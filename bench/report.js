// Turns samples into the tables of docs/performance.md.
import { PEERS, POOLS } from './collect.js'
import { figure, withSpread } from './samples.js'

const PLACES = {
  node: 'Node',
  isolated: 'Chromium, isolated',
  ordinary: 'Chromium, ordinary',
  'strict CSP': 'Chromium, strict CSP',
}
const threadsOf = (count) => (count === 1 ? '1 thread' : `${count} threads`)

/** Rows in which contenders do the same work. `target` is how many times as fast as `against`. */
export const RACES = [
  ['node', 'burst', 1, 3, PEERS],
  ['node', 'burst', 2, 3, PEERS],
  ['isolated', 'burst', 1, 1.5, ['Comlink']],
  ['isolated', 'burst', 2, 1.5, ['Comlink']],
  ['ordinary', 'burst', 1, 1, ['Comlink']],
  ['ordinary', 'burst', 2, 1, ['Comlink']],
  ...['node', 'isolated', 'ordinary'].map((place) => [place, 'roundTrip', 1, 1, PEERS]),
  ...['node', 'isolated', 'ordinary'].map((place) => [place, 'items', 2, 10, PEERS]),
  ['node', 'uneven', 2, 0.95, ['postMessage']],
  ['node', 'firstResult', 1, 1, POOLS],
  ['node', 'transfer', 1, 1 / 1.2, ['postMessage']],
].map(([place, measure, threads, target, against]) => ({
  key: [place, measure, threads],
  target,
  against,
}))

const MEASURES = {
  burst: { name: 'Burst of 30,000', unit: 'thousands a second' },
  roundTrip: { name: 'One after another', unit: 'µs', isTime: true },
  items: { name: '100,000 tiny items', unit: 'thousands a second' },
  uneven: { name: 'Uneven heavy items', unit: 'speed-up' },
  firstResult: { name: 'Import to first result', unit: 'ms', isTime: true },
  transfer: { name: '256 MB there and back', unit: 'µs', isTime: true },
}

export function resultOf(samples, { key, target, against }) {
  const [place, measure, threads] = key
  const own = samples.of([...key, 'Meanwhile']).median
  const [ratio, rival] = against
    .map((name) => [samples.of([...key, name])?.median, name])
    .filter(([value]) => value)
    .map(([value, name]) => [MEASURES[measure].isTime ? value / own : own / value, name])
    .sort(([a], [b]) => a - b)[0]
  return {
    label: `${MEASURES[measure].name}: ${PLACES[place]}, ${threadsOf(threads)}`,
    ratio,
    rival,
    target,
  }
}

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
const verdict = (isMet) => (isMet ? 'met' : '**missed**')

function ratios(samples) {
  const rows = RACES.map((race) => {
    const { label, ratio, rival, target } = resultOf(samples, race)
    return [label, `${ratio.toFixed(2)}× ${rival}`, `${figure(target)}×`, verdict(ratio >= target)]
  })
  return table(['Work', 'Times as fast as the best rival', 'Target', ''], rows)
}

function figures(samples) {
  const names = ['Meanwhile', 'postMessage', ...PEERS]
  const rows = RACES.map((race) => [
    `${resultOf(samples, race).label} (${MEASURES[race.key[1]].unit})`,
    ...names.map((name) => withSpread(samples.of([...race.key, name]))),
  ])
  return table(['Work', ...names], rows)
}

const CHANNELS = [
  ['node', 'Meanwhile', 'Node threads: shared memory', 2],
  ['node', 'Meanwhile, processes', 'Node processes: probe', 60],
  ['isolated', 'Meanwhile', 'Chromium, isolated: shared memory', 2],
  ['ordinary', 'Meanwhile', 'Chromium, ordinary: probe', 60],
  ['strict CSP', 'Meanwhile', 'Chromium, strict CSP: messages'],
]

function channels(samples) {
  const rows = CHANNELS.map(([place, contender, label, cancelTarget]) => {
    const of = (measure, field) => samples.of([place, measure, 1, contender], field)
    const [ns, percent, cancel] = [
      of('reporting', 'ns'),
      of('reporting', 'percent'),
      of('cancel', 'median'),
    ]
    const event = samples.of([
      place === 'strict CSP' ? 'ordinary' : place,
      'events',
      1,
      'workerpool',
    ])
    const cheaper = event.median / ns.median
    return [
      label,
      withSpread(ns),
      `${figure(cheaper)}×, ${verdict(cheaper >= 200)}`,
      `${percent.median.toFixed(1)}% (${percent.min.toFixed(1)} to ${percent.max.toFixed(1)}), ${verdict(percent.median <= 5)}`,
      cancel
        ? `${figure(cancel.median)}, slowest ${figure(of('cancel', 'max').max)}, ${verdict(cancel.median < cancelTarget)}`
        : 'not possible',
    ]
  })
  const head = [
    'Channel',
    '`running` + `setProgress`, ns',
    'Cheaper than a workerpool event (target 200×)',
    'On a 1 µs body (target 5%)',
    'Cancel of a sync loop, ms (target 2, or 60 by probe)',
  ]
  return table(head, rows)
}

function floods(samples) {
  const rows = ['react', 'vue', 'svelte'].map((framework) => {
    const of = (field) => samples.of(['ordinary', 'flood', 1, framework], field)
    const [long, most] = [of('longTasks').max, of('mostInAFrame').max]
    return [framework, withSpread(of('rendersASecond')), long, most, verdict(!long && most <= 1)]
  })
  return table(
    [
      'Flooded page',
      'Renders a second',
      'Tasks over 50 ms (target 0)',
      'Most renders between two frames (target 1)',
      '',
    ],
    rows,
  )
}

function queues(samples) {
  const of = (measure, contender = 'Meanwhile') => samples.of(['node', measure, 1, contender])
  const row = (label, small, large, rival) => {
    const isMet = large.median / small.median <= 1.5 && !(rival?.median <= large.median)
    return [label, withSpread(small), withSpread(large), withSpread(rival), verdict(isMet)]
  }
  return table(
    [
      'Queued runs (target: within 1.5×, and less memory than piscina)',
      '100,000',
      '1,000,000',
      'piscina, 1,000,000',
      '',
    ],
    [
      row('µs a run', of('time100k'), of('time1m')),
      row('µs to queue a run', of('accept100k'), of('accept1m')),
      row('The same, each with a lower priority', of('priorities100k'), of('priorities1m')),
      row('Bytes a run', of('memory100k'), of('memory1m'), of('memory1m', 'piscina')),
    ],
  )
}

function realWorkers(samples) {
  const of = (field) => samples.of(['node', 'real', 1, 'Meanwhile'], field)
  const [overlap, early, late] = ['overlapMs', 'earlyMb', 'lateMb'].map(of)
  return table(
    ['On one Node thread', 'Figure', 'Target', ''],
    [
      [
        '200 overlapping runs that each await 100 ms (ms)',
        withSpread(overlap),
        'Under 500',
        verdict(overlap.median < 500),
      ],
      ['Peak memory after 1 million emitted rows (MB)', withSpread(early), '', ''],
      [
        'The same after 10 million',
        withSpread(late),
        'Within 1.25×',
        verdict(late.median <= early.median * 1.25),
      ],
      ['Those rows (thousands a second)', withSpread(of('rowsASecond')), '', ''],
    ],
  )
}

export function report(samples, sizes) {
  const sizeRows = sizes.map(({ name, bytes, budget }) => [
    name,
    bytes.toLocaleString('en'),
    budget.toLocaleString('en'),
  ])
  return [
    '## Against the peers',
    ratios(samples),
    '## The figures behind them',
    figures(samples),
    '## Progress and cancel',
    channels(samples),
    floods(samples),
    '## Long queues',
    queues(samples),
    '## Overlap and emit',
    realWorkers(samples),
    '## Size',
    table(['Import', 'Bytes, minified and gzipped', 'CI fails above'], sizeRows),
  ].join('\n\n')
}
