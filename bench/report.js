// Turns samples into the tables of docs/performance.md.
import { PAYLOADS, SHAPES } from './payloads.js'
import {
  cellOf,
  columnsOf,
  PLACES,
  resultOf,
  RUN_RACES,
  standingOf,
  THREAD_RACES,
  threadsOf,
  WAYS,
} from './races.js'
import { figure, table, times, withSpread } from './samples.js'

function matrix(samples, place) {
  const columns = columnsOf(place)
  const cell = (column, payload) => standingOf(samples, cellOf(...column, payload))
  return table(
    [PLACES[place], ...columns.map(([, way, threads]) => `${WAYS[way]}, ${threadsOf(threads)}`)],
    Object.keys(PAYLOADS).map((name) => [name, ...columns.map((column) => cell(column, name))]),
  )
}

function arrivedValues(samples) {
  const ways = { input: 'Input', sliced: '`sliced` input', result: 'Result', chunks: 'Chunks' }
  const cell = (shape, way) =>
    ['heap', 'read']
      .map((field) => times(samples.of(['node', 'values'], `${shape}/${way}/${field}`).median))
      .join(', ')
  return table(
    ['Heap, time to read', ...Object.values(ways)],
    Object.keys(SHAPES).map((shape) => [
      shape,
      ...Object.keys(ways).map((way) => cell(shape, way)),
    ]),
  )
}

function races(samples, list) {
  const rows = list.map((race) => {
    const { ratio, own, rival, theirs } = resultOf(samples, race)
    const label = `${race.label} (${race.unit})`
    return [label, `**${times(ratio)}**`, withSpread(own), `${rival} ${withSpread(theirs)}`]
  })
  return table(['Work', 'Times as fast', 'Meanwhile', 'Best rival'], rows)
}

const LARGE = {
  largeResult: '500,000 rows of 5 columns as a result',
  wideResult: '500,000 rows of 24 columns as a result',
  largeInput: '500,000 rows as a `sliced` input',
}

function largeValues(samples) {
  const rows = Object.keys(LARGE).flatMap((measure) =>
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
    const [least, usual, most] = [percent.min, percent.median, percent.max].map((n) => n.toFixed(1))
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
      least === most ? `${usual}%` : `${usual}% (${least} to ${most})`,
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

function limits(samples) {
  const own = (measure, field) => withSpread(samples.of(['node', measure, 1, 'Meanwhile'], field))
  const real = (field) => withSpread(samples.of(['node', 'real-workers'], field))
  const flooded = (field) =>
    ['react', 'vue', 'svelte']
      .map((name) => figure(samples.of(['ordinary', 'flood', 1, name], field).max))
      .join(', ')
  return table(
    ['Load', 'Figure'],
    [
      [
        'A page flooded with reports, in React, Vue and Svelte: renders a second',
        flooded('rendersASecond'),
      ],
      ['Its tasks over 50 ms', flooded('longTasks')],
      ['A million queued runs in Node: µs a run', own('time1m')],
      ['Bytes a run while they wait', own('memory1m')],
      ['µs to queue a run, each with a lower priority', own('priorities1m')],
      ['200 overlapping runs that each await 100 ms (ms)', real('overlapMs')],
      ['Peak memory after 1 million emitted rows (MB)', real('earlyMb')],
      ['The same after 10 million', real('lateMb')],
      ['An idle process after a row of tiny runs (% of a core)', own('idle')],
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

export const runsReport = (samples) => `${matrix(samples, 'node')}\n\n${races(samples, RUN_RACES)}`

export function threadReport(samples) {
  return [
    largeValues(samples),
    'Once rows have arrived in Node, this is what they cost, as a multiple of what they cost after `postMessage`.',
    arrivedValues(samples),
    chunks(samples),
    '## Small runs in a browser, and other races',
    matrix(samples, 'isolated'),
    races(samples, THREAD_RACES),
    '## Progress and cancel',
    channels(samples),
    '## Under load',
    limits(samples),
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

export function savesReport(samples) {
  const of = (field, unit = 1) => {
    const { median, min, max } = samples.of(['saves'], field)
    return { median: unit * median, min: unit * min, max: unit * max }
  }
  const cost = (words, field, unit) => [
    words,
    ...['queue', 'page'].map((place) => withSpread(of(`${place}:${field}`, unit))),
  ]
  const stop = (words, field, most) => [
    words,
    ...['deploy', 'cold', 'crash'].map(
      (kind) =>
        `${figure(of(`${kind}:${field}`).median)}, at most ${figure(of(`${kind}:${most}`).max)}`,
    ),
  ]
  const commands = ['seldom', 'often'].map((pace) => figure(of(`queue:${pace}`).median))
  return [
    table(
      ['With a save in each iteration', 'On a queue', 'With `lasting`'],
      [
        cost('A 1 µs loop is slower by (%)', 'loop', 100),
        cost('A stream of small rows keeps this much of its rate', 'small'),
        cost('The same for chunks of 10 kB', 'long'),
        cost('The same for small rows, with a save of 5,000 counts', 'heavy'),
        [
          'Commands for a run of 4.5 s that saves once a second, and without rest',
          commands.join(', '),
          '',
        ],
      ],
    ),
    table(
      [
        'A worker is stopped, and another is idle',
        'SIGTERM',
        'The same, if it must start a thread',
        'SIGKILL, with a `lockDuration` of 2 s',
      ],
      [
        stop('Until the job is at work again (ms)', 'gapMs', 'longestGapMs'),
        stop('Work that is done twice (ms)', 'repeatedMs', 'mostRepeatedMs'),
      ],
    ),
  ].join('\n\n')
}

export function filesReport(samples) {
  const columns = ['node:200', 'node:2000', 'page:200', 'page:2000']
  const row = (words, field) => [
    words,
    ...columns.map((column) => withSpread(samples.of(['files'], `${column}:${field}`))),
  ]
  return table(
    [
      'A file goes to a job and back',
      '200 MB from Node',
      '2 GB from Node',
      '200 MB from a page',
      '2 GB from a page',
    ],
    [
      row('Upload (MB/s)', 'rate'),
      row('One bare streamed request (MB/s)', 'bareRate'),
      row('The first as a share of the second', 'ratio'),
      row('Download (MB/s)', 'downRate'),
      row("The caller's peak memory (MB)", 'mb'),
      row("The web server's", 'webMb'),
      row("The worker's", 'workerMb'),
      row("The caller's longest stall (ms)", 'stallMs'),
      row("The web server's", 'webStallMs'),
      row("The worker's", 'workerStallMs'),
    ],
  )
}

export function turnsReport(samples) {
  const row = (words, field) => [words, withSpread(samples.of(['turns'], field))]
  return table(
    ['Ten owners with 400 empty runs each, through a handler and a queue', 'Runs a second'],
    [
      row('Taking turns', 'turns'),
      row('The same with `onRun`', 'events'),
      row('With `limits.running` at 5, so that nearly every run is held back', 'capped'),
    ],
  )
}
