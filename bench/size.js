// Bundles what a user would import, and fails if it is over its budget.
import { svelte } from '@sveltejs/vite-plugin-svelte'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'

const BINDING = 'useJob, useControllerState, ProgressBar, ActivityBar, JobStatus'
const from = (names, entry) => `export { ${names} } from '@meanwhile/${entry}';`
const THREAD = from('Controller, createThread', 'core') + from('webWorkers', 'core/web')
const PAGE = from('Controller, createPool', 'core') + from('webWorkers', 'core/web')
const CONTROLLER = from('Controller', 'core')
const CONNECT = from('connect', 'remote')
const WORKER = from('expose', 'core/worker')
const LIST_BUDGET = 4_900

/**
 * A budget keeps a figure from growing unnoticed. `over` is what the page has already, so a row with
 * it gives the bytes that the import adds.
 */
const ROWS = [
  { name: '`Controller`, `createThread` and `webWorkers`', source: THREAD, budget: 16_150 },
  { name: 'The same with `createPool`', source: PAGE, budget: 21_490 },
  { name: 'The worker side', source: WORKER, budget: 12_620 },
  { name: '`Controller` alone', source: CONTROLLER, budget: 5_390 },
  { name: '`transfer` alone', source: from('transfer', 'core'), budget: 600 },
  { name: '`sliced`, added', source: from('sliced', 'core'), over: PAGE, budget: 600 },
  { name: '`parallel`, added', source: from('parallel', 'core'), over: PAGE, budget: 2_050 },
  {
    name: '`savePoint` and `runOf`, added to a worker',
    source: from('savePoint, runOf', 'core/worker'),
    over: WORKER,
    budget: 1_860,
  },
  {
    name: '`download`, added to a worker',
    source: from('download', 'core/worker'),
    over: WORKER,
    budget: 1_710,
  },
  { name: '`lasting`, added', source: from('lasting', 'core/web'), over: THREAD, budget: 6_460 },
  { name: '`connect`, added', source: CONNECT, over: PAGE, budget: 12_450 },
  {
    name: '`connect`, added to `Controller` alone',
    source: CONNECT,
    over: CONTROLLER,
    budget: 14_000,
  },
  ...['react', 'vue', 'svelte'].map((name) => ({
    name: `All of \`@meanwhile/${name}\`, added`,
    source: from(BINDING, name),
    over: PAGE,
    budget: 3_860,
  })),
  {
    name: '`watchRuns` of core, added',
    source: from('watchRuns', 'core/runs'),
    over: THREAD,
    budget: LIST_BUDGET,
  },
  {
    name: '`watchRuns` of remote, added',
    source: from('watchRuns', 'remote'),
    over: THREAD + CONNECT,
    budget: LIST_BUDGET,
  },
  ...['react', 'vue', 'svelte'].flatMap((name) =>
    Object.entries({ useRuns: LIST_BUDGET, JobTray: 3_000 }).map(([added, budget]) => ({
      name: `\`${added}\`, added to \`@meanwhile/${name}\``,
      source: from(added, name),
      over: THREAD + from(BINDING, name),
      budget,
    })),
  ),
]

async function gzipped(source) {
  const input = `${import.meta.dirname}/entry.js`
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? source : null),
  }
  const { output } = await build({
    root: import.meta.dirname,
    configFile: false,
    logLevel: 'error',
    plugins: [entry, svelte({ configFile: false })],
    build: {
      write: false,
      target: 'es2022',
      modulePreload: false,
      rolldownOptions: {
        input,
        external: /^(react|vue|svelte)(\/|$)/,
        preserveEntrySignatures: 'strict',
      },
    },
  })
  return gzipSync(output[0].code, { level: 9 }).length
}

export async function sizes() {
  const rows = []
  for (const { name, source, over, budget } of ROWS) {
    const bytes = (await gzipped((over ?? '') + source)) - (over ? await gzipped(over) : 0)
    rows.push({ name, bytes, budget })
  }
  return rows
}

if (process.argv[1] === import.meta.filename) {
  const rows = await sizes()
  console.table(rows)
  if (rows.some(({ bytes, budget }) => bytes > budget)) process.exitCode = 1
}
