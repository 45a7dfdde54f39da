import { IDLE } from '@meanwhile/core/ui'

const running = { status: 'running', active: true, percent: 42, total: 100 }
const starting = { status: 'starting', active: true }
const file = { name: 'contacts.csv', url: '/contacts.csv' }

/** A run in each state that a row has a look for. */
export const EVERY_STATE = [
  ['Importing contacts.csv', { ...running, text: 'Row 420,000', remainingMs: 180_000 }],
  ['Indexing', { ...starting, status: 'running' }],
  ['Monthly report', { ...starting, waiting: { for: 'turn', place: 3 } }],
  ['Importing photos.zip', { ...starting, waiting: { for: 'upload', percent: 37 } }],
  ['Rebuilding prices', { ...running, waiting: { for: 'worker' } }],
  ['Sending invoices', { ...running, waiting: { for: 'connection' } }],
  ['Resizing', { ...running, status: 'paused' }],
  ['Backup', { ...running, status: 'cancelling' }],
  ['Exporting contacts', { status: 'completed', percent: 100 }, [file]],
  ['Old export', { status: 'cancelled', percent: 12 }],
  [
    `Importing ${'a_long_name_'.repeat(6)}.csv`,
    { status: 'failed', error: new Error('Line 7 has no address.') },
  ],
].map(([title, state, downloads = []], id) => ({
  id: `${id}`,
  title,
  state: { ...IDLE, ...state },
  downloads,
}))

const word = 'كلمة'
const statuses = 'idle starting running pausing paused cancelling completed cancelled failed'
const others = 'uploading worker connection empty pause resume cancel dismiss'

/** Every word, so that any English which is left is one that cannot be replaced. */
export const ARABIC = {
  ...Object.fromEntries(`${statuses} ${others}`.split(' ').map((key) => [key, word])),
  ...Object.fromEntries(['turn', 'timeLeft', 'tray', 'download'].map((key) => [key, () => word])),
  percent: (percent) => (percent / 100).toLocaleString('ar-EG', { style: 'percent' }),
  count: (count) => count.toLocaleString('ar-EG'),
}
