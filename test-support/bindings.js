// What the tests of all three bindings share.
import { createPool } from '../packages/core/dist/index.js'
import { inline } from '../packages/core/dist/testing.js'
import { Doubler } from './doubler.js'

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** A pool on the calling thread, and the inputs of the runs that started. */
export function testPool() {
  const started = []
  const jobs = {
    echo: (input) => (started.push(input), input),
    shout: (text) => text.toUpperCase(),
    async hold(input, controller) {
      started.push(input)
      controller.display('<b>holding</b>')
      controller.setPercent(40)
      while (controller.running) await sleep(1)
    },
    Doubler,
  }
  return { pool: createPool(inline(jobs)), started }
}

const state = {
  status: 'running',
  active: true,
  percent: 60,
  done: 6,
  total: 10,
  text: '<i>x</i>',
  remainingMs: 2500,
}

/** Components, their props, and the markup that every binding must make of them. */
export const MARKUP = [
  [
    'ProgressBar',
    {
      percent: 42.5,
      label: 'Upload',
      status: 'paused',
      valueText: (n) => `${n} pour cent`,
      id: 'bar',
    },
    '<div aria-label="Upload" aria-valuemax="100" aria-valuemin="0" aria-valuenow="42" aria-valuetext="42 pour cent" data-meanwhile="progress" data-status="paused" id="bar" role="progressbar"><svg aria-hidden="true"><rect height="100%" width="42.5%"></rect></svg></div>',
  ],
  [
    'ProgressBar',
    { percent: null, label: 'Upload' },
    '<div aria-label="Upload" aria-valuemax="100" aria-valuemin="0" data-meanwhile="progress" role="progressbar"><svg aria-hidden="true"><rect height="100%" width="35%"></rect></svg></div>',
  ],
  // A bar with no value is announced as busy, so only work in hand may have none.
  ...Object.entries({ idle: 0, completed: 100, cancelled: 0, failed: 0 }).map(([status, value]) => [
    'ProgressBar',
    { percent: null, label: 'Upload', status },
    `<div aria-label="Upload" aria-valuemax="100" aria-valuemin="0" aria-valuenow="${value}" data-meanwhile="progress" data-status="${status}" role="progressbar"><svg aria-hidden="true"><rect height="100%" width="${value}%"></rect></svg></div>`,
  ]),
  [
    'ProgressBar',
    { percent: null, label: 'Upload', status: 'running' },
    '<div aria-label="Upload" aria-valuemax="100" aria-valuemin="0" data-meanwhile="progress" data-status="running" role="progressbar"><svg aria-hidden="true"><rect height="100%" width="35%"></rect></svg></div>',
  ],
  [
    'ActivityBar',
    { active: false, label: 'Busy' },
    '<div aria-hidden="true" aria-label="Busy" data-meanwhile="activity" role="progressbar"><span></span></div>',
  ],
  [
    'ActivityBar',
    { active: true, label: 'Busy', count: 5, color: 'red', interval: 100 },
    '<div aria-label="Busy" data-active="" data-meanwhile="activity" role="progressbar" style="--meanwhile-light-count: 5; --meanwhile-light-color: red; --meanwhile-light-interval: 100ms;"><span></span></div>',
  ],
  [
    'JobStatus',
    { state, words: { running: 'En cours' } },
    '<div data-meanwhile="status" data-status="running"><span data-part="text">&lt;i>x&lt;/i></span><span data-part="time-left">3 s left</span><span data-part="percent">60%</span><span data-part="announcement" role="status">En cours 50%</span></div>',
  ],
  [
    'JobStatus',
    { state: { ...state, status: 'starting', waiting: { for: 'upload', percent: 7 } } },
    '<div data-meanwhile="status" data-status="starting"><span data-part="text">Uploading…</span><span data-part="time-left"></span><span data-part="percent">7%</span><span data-part="announcement" role="status">Uploading…</span></div>',
  ],
  // A place is shown, and not announced.
  ...[
    [{ for: 'turn', place: 3 }, 'Waiting, number 3 in line', 'Waiting in line'],
    [{ for: 'turn' }, 'Waiting in line'],
    [{ for: 'worker' }, 'Waiting for a worker…'],
    [{ for: 'connection' }, 'Reconnecting…'],
  ].map(([waiting, shown, heard = shown]) => [
    'JobStatus',
    { state: { ...state, waiting } },
    `<div data-meanwhile="status" data-status="running"><span data-part="text">${shown}</span><span data-part="time-left"></span><span data-part="percent">60%</span><span data-part="announcement" role="status">${heard}</span></div>`,
  ]),
]

/** HTML with sorted attributes and no comments, so that frameworks can be compared. */
export function markupOf(node) {
  if (node.nodeType === node.TEXT_NODE) return node.data.replaceAll('<', '&lt;')
  if (!node.localName) return ''
  const valueOf = (name) => (name === 'style' ? node.style.cssText : node.getAttribute(name))
  const attributes = node
    .getAttributeNames()
    .sort()
    .map((name) => ` ${name}="${valueOf(name)}"`)
  const children = [...node.childNodes].map(markupOf).join('')
  return `<${node.localName}${attributes.join('')}>${children}</${node.localName}>`
}
