<script>
  import { JobTray, useRuns } from '@meanwhile/svelte'

  const { server, runs, words, hasRow } = $props()
  const listed = useRuns(() => server)
</script>

{#snippet row(run)}<i>{run.title}</i>{/snippet}

<JobTray runs={runs ?? listed.current} {words} row={hasRow ? row : undefined} />
