import { table, withSpread } from '../samples.js'

const PLACES = {
  processes: '`nodeProcesses`',
  chromium: 'Chromium',
  firefox: 'Firefox',
  webkit: 'WebKitGTK',
}
const COLUMNS = {
  pause: 'Pause, ms',
  longestPause: 'The longest',
  resume: 'Resume, ms',
  longestResume: 'The longest',
  paused: 'Paused, % of a core',
  idle: 'With no run',
}

export const pauseReport = (samples) =>
  table(
    ['A synchronous loop, without shared memory', ...Object.values(COLUMNS)],
    Object.entries(PLACES).map(([place, name]) => [
      name,
      ...Object.keys(COLUMNS).map((field) =>
        withSpread(samples.of(['pause'], `${place} ${field}`)),
      ),
    ]),
  )
