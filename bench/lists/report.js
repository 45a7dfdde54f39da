import { table, withSpread } from '../samples.js'

export function listsReport(samples) {
  const of = (field) => withSpread(samples.of(['lists'], field))
  const pages = Object.entries({ react: 'React', vue: 'Vue', svelte: 'Svelte' }).flatMap(
    ([id, name]) =>
      ['thread', 'server'].map((place) => [
        `${name}, runs on a ${place}`,
        ...['opening', 'reporting', 'ending', 'longTasks'].map((field) =>
          of(`${id} ${place} ${field}`),
        ),
      ]),
  )
  const row = (words, field) => [words, of(`few ${field}`), of(`many ${field}`)]
  return [
    table(
      [
        'Longest stall with 200 runs in a tray, ms',
        'Opening it',
        'All report',
        'All end at once',
        'Tasks over 50 ms',
      ],
      pages,
    ),
    table(
      ['On a queue', 'Others have 10 waiting runs', 'Others have 100,000'],
      [
        row('Commands to read a list of 20 waiting runs', 'readCommands'),
        row("Redis's time for that, µs", 'readUs'),
        row('Commands to start a run with a title', 'startCommands'),
        row("From a start until another web server's list shows it, ms", 'delay'),
        row('The longest of those, ms', 'longestDelay'),
      ],
    ),
  ].join('\n\n')
}
