// Turns samples into the tables of docs/performance.md.
import { GROWN } from './collect.js'
import { PAYLOADS } from './payloads.js'
import { cellOf, cellsOf, columnsOf, PLACES, RACES, resultOf, threadsOf, WAYS } from './races.js'
import { figure, withSpread } from './samples.js'

const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`

function matrix(samples, place) {
  const columns = columnsOf(place)
  const cell = (column, payload) => {
    const { ratio, own, rival, theirs } = resultOf(samples, cellOf(...column, payload))
    return `**${times(ratio)}** ${figure(own.median)}, ${rival} ${figure(theirs.median)}`
  }
  return table(
    [PLACES[place], ...columns.map(([, way, threads]) => `${WAYS[way]}, ${threadsOf(threads)}`)],
    Object.keys(PAYLOADS).map((name) => [name, ...columns.map((column) => cell(column, name))]),
  )
}

function summary(samples) {
  const [mean, first] = ['rate', 'first'].map((sample) => {
    const logs = cellsOf(sample).map((cell) => Math.log(resultOf(samples, cell).ratio))
    return times(Math.exp(logs.reduce((a, b) => a + b) / logs.length))
  })
  const trip = cellOf('node', 'serial', 1, 'Two numbers')
  const { own, theirs } = resultOf(samples, { ...trip, against: ['piscina'] })
  const idle = samples.of(['node', 'idle', 1, 'Meanwhile']).median
  return `The geometric mean of these cells is **${mean}**. Over their first samples alone, while the engine is still compiling, it is ${first}. A tiny round trip in Node takes ${figure(1000 / own.median)} µs, against piscina's ${figure(1000 / theirs.median)}, and the idle process then uses ${idle.toFixed(2)}% of a core.`
}

function races(samples) {
  const rows = RACES.map((race) => {
    const { ratio, own, rival, theirs } = resultOf(samples, race)
    const label = `${race.label} (${race.unit})`
    return [label, `**${times(ratio)}**`, withSpread(own), `${rival} ${withSpread(theirs)}`]
  })
  return table(['Work', 'Times as fast', 'Meanwhile', 'Best rival'], rows)
}

const LARGE = {
  largeResult: '500,000 rows as a result',
  largeInput: '500,000 rows as a `sliced` input',
  chunks: '200,000 rows yielded one by one',
}

function largeValues(samples) {
  const rows = ['largeResult', 'largeInput'].flatMap((measure) =>
    Object.entries(PLACES).map(([place, name]) => [
      `${LARGE[measure]}: ${name}`,
      ...['longest', 'ms'].flatMap((field) =>
        ['Meanwhile', 'Comlink'].map((who) =>
          withSpread(samples.of([place, measure, 1, who], field)),
        ),
      ),
    ]),
  )
  return table(['Milliseconds', 'Longest frame', "Comlink's", 'In all', "Comlink's"], rows)
}

function chunks(samples) {
  const rows = Object.entries(PLACES).map(([place, name]) => {
    const of = (field) => samples.of([place, 'chunks', 1, 'Meanwhile'], field)
    const single = (field) =>
      `${withSpread(of(field))}, ${times(of(field).median / of('pages').median)}`
    return [name, withSpread(of('pages')), single('yielded'), single('emitted')]
  })
  return table(
    ['200,000 rows, ms', 'In pages of 1,000', 'Yielded one by one', 'Emitted one by one'],
    rows,
  )
}

function growth(samples) {
  const rows = GROWN.map((measure) => {
    const fields =
      measure === 'chunks' ? ['yielded', 'longest', 'peakMb'] : ['ms', 'longest', 'peakMb']
    const of = (size, field) =>
      samples.of(['node', `grown:${measure}×${size}`, 1, 'Meanwhile'], field).median
    const step = (field) =>
      of(1, field) ? `${figure(of(1, field))} → ${figure(of(10, field))}` : ''
    return [LARGE[measure], ...fields.map(step)]
  })
  return table(['At ten times the size, in Node', 'ms', 'Longest stall, ms', 'Peak MB'], rows)
}

const CHANNELS = [
  ['node', 'Meanwhile', 'Node threads: shared memory'],
  ['node', 'Meanwhile, processes', 'Node processes: probe'],
  ['isolated', 'Meanwhile', 'Chromium, isolated: shared memory'],
  ['ordinary', 'Meanwhile', 'Chromium, ordinary: probe'],
  ['strict CSP', 'Meanwhile', 'Chromium, strict CSP: messages'],
]

function channels(samples) {
  const rows = CHANNELS.map(([place, contender, label]) => {
    const of = (measure, field) => samples.of([place, measure, 1, contender], field)
    const [ns, percent] = ['ns', 'percent'].map((field) => of('reporting', field))
    const cancel = of('cancel', 'median')
    const event = samples.of([
      place === 'strict CSP' ? 'ordinary' : place,
      'events',
      1,
      'workerpool',
    ])
    return [
      label,
      withSpread(ns),
      figure(event.median),
      `${percent.median.toFixed(1)}% (${percent.min.toFixed(1)} to ${percent.max.toFixed(1)})`,
      cancel
        ? `${figure(cancel.median)}, slowest ${figure(of('cancel', 'max').max)}`
        : 'not possible',
    ]
  })
  const head = [
    'Channel',
    '`running` + `setProgress`, ns',
    'A workerpool event, ns',
    'On a 1 µs body',
    'Cancel of a sync loop, ms',
  ]
  return table(head, rows)
}

function floods(samples) {
  const rows = ['react', 'vue', 'svelte'].map((framework) => {
    const of = (field) => samples.of(['ordinary', 'flood', 1, framework], field)
    return [
      framework,
      withSpread(of('rendersASecond')),
      of('longTasks').max,
      of('mostInAFrame').max,
    ]
  })
  const head = [
    'Flooded page',
    'Renders a second',
    'Tasks over 50 ms',
    'Most renders between two frames',
  ]
  return table(head, rows)
}

function queues(samples) {
  const of = (measure, contender = 'Meanwhile') =>
    withSpread(samples.of(['node', measure, 1, contender]))
  const row = (label, measure) => [
    label,
    of(`${measure}100k`),
    of(`${measure}1m`),
    of(`${measure}1m`, 'piscina'),
  ]
  return table(
    ['Queued runs', '100,000', '1,000,000', 'piscina, 1,000,000'],
    [
      row('µs a run', 'time'),
      row('µs to queue a run', 'accept'),
      row('The same, each with a lower priority', 'priorities'),
      row('Bytes a run', 'memory'),
    ],
  )
}

function realWorkers(samples) {
  const of = (field) => withSpread(samples.of(['node', 'real', 1, 'Meanwhile'], field))
  return table(
    ['On one Node thread', 'Figure'],
    [
      ['200 overlapping runs that each await 100 ms (ms)', of('overlapMs')],
      ['Peak memory after 1 million emitted rows (MB)', of('earlyMb')],
      ['The same after 10 million', of('lateMb')],
      ['Those rows (thousands a second)', of('rowsASecond')],
    ],
  )
}

export function remoteReport(samples) {
  const of = (field) => samples.of(['remote'], field)
  const crowd = (name, pages) => [
    [
      `1,000 watched runs ${pages}: the server's longest stall (ms)`,
      withSpread(of(`${name}StallMs`)),
    ],
    [
      'Its heap after the first time, and after the fifth (MB)',
      `${figure(of(`${name}FirstMb`).median)}, ${figure(of(`${name}LastMb`).median)}`,
    ],
  ]
  return table(
    ['On loopback', 'Figure'],
    [
      ['A run that does nothing (ms)', withSpread(of('runMs'))],
      ['A bare `fetch` POST to the same server (ms)', withSpread(of('fetchMs'))],
      ['The run as a multiple of that', times(of('runMs').median / of('fetchMs').median)],
      ['Such runs in bursts of 2,000 (a second)', withSpread(of('burstRate'))],
      [
        'From a cancel until a synchronous loop stops (ms)',
        `${figure(of('cancelMs').median)}, slowest ${figure(of('slowestCancelMs').max)}`,
      ],
      ...crowd('onePage', 'of one page'),
      ...crowd('manyPages', 'of 1,000 pages'),
    ],
  )
}

export const sizeReport = (sizes) =>
  table(
    ['Import', 'Bytes, minified and gzipped'],
    sizes.map(({ name, bytes }) => [name, bytes.toLocaleString('en')]),
  )

export function threadReport(samples) {
  return [
    '## Runs, by payload',
    'Each cell has how many times as fast Meanwhile is as the best peer, and then the thousands of runs a second of both.',
    matrix(samples, 'node'),
    matrix(samples, 'isolated'),
    summary(samples),
    '## Other work',
    races(samples),
    '## Large values and floods',
    largeValues(samples),
    chunks(samples),
    growth(samples),
    '## Progress and cancel',
    channels(samples),
    floods(samples),
    '## Long queues, overlap and emit',
    queues(samples),
    realWorkers(samples),
  ].join('\n\n')
}

export function bullmqReport(samples) {
  const of = (field) => samples.of(['bullmq'], field)
  const rates = (words, label) => [
    words,
    ...['own', 'plain', 'pooled'].map((kind) => withSpread(of(`${label}:${kind}`))),
    times(of(`${label}:own`).median / of(`${label}:plain`).median),
  ]
  const both = (field, unit = 1) =>
    ['alone', 'crowded'].map((label) => figure(unit * of(`${label}:${field}`).median)).join(', ')
  const cpu = (label) => figure(of(`${label}:ownCpuMs`).median)
  return [
    table(
      [
        'Runs that do nothing, a second',
        'Meanwhile',
        'BullMQ',
        'BullMQ calling a pool',
        'Of BullMQ',
      ],
      [
        rates('200 awaited, and a worker takes 50', 'fifty'),
        rates('200 awaited, and a worker takes 1', 'one'),
        rates('One after another', 'inTurn'),
      ],
    ),
    table(
      ['On loopback', 'Figure'],
      [
        [
          "Redis's processor time for a run in the first row, and in the last (ms)",
          `${cpu('fifty')}, ${cpu('inTurn')}`,
        ],
        [
          'From a cancel until a synchronous loop in another process stops (ms)',
          `${figure(of('cancelMs').median)}, slowest ${figure(of('slowestCancelMs').max)}`,
        ],
        ['Two workers as a multiple of one, on CPU work', withSpread(of('twoWorkers'))],
        [
          'Commands for a watched run with ten reports and chunks: alone, and among 500',
          both('sent'),
        ],
        ['The same, inside scripts', both('inside')],
        [
          "Redis's share of a core (%): idle, and with 500 watched runs that keep reporting",
          both('load', 100),
        ],
      ],
    ),
  ].join('\n\n')
}
