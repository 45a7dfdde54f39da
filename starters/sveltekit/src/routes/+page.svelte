<script lang="ts">
  import '@meanwhile/core/styles.css'
  import { JobStatus, ProgressBar, useJob } from '@meanwhile/svelte'
  import { countPrimes } from './primes'

  let limit = $state(20_000_000)
  const task = useJob(countPrimes)
</script>

<main>
  <label>Count primes below <input type="number" bind:value={limit} /></label>
  <button onclick={() => task.start(limit)} disabled={task.active}>Start</button>
  <button onclick={task.cancel} disabled={!task.active}>Cancel</button>
  <ProgressBar percent={task.percent} status={task.status} label="Progress" />
  <JobStatus state={task.state} />
  <output>{task.result}</output>
</main>
