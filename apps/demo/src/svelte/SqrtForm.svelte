<script lang="ts">
  import { guardUnload } from '@meanwhile/core/web'
  import { ActivityBar, JobStatus, ProgressBar, useJob } from '@meanwhile/svelte'
  import { summaryOf, workerFrom } from '../sqrt/form.js'
  import { sqrtJob } from '../sqrt/thread.js'

  const task = useJob(sqrtJob)
  let summary = $state('')
  $effect(() => guardUnload(task.controller))

  async function onsubmit(event: Event) {
    event.preventDefault()
    const worker = workerFrom(event.target)
    await task.start(worker, { title: 'Square roots' })
    summary = summaryOf(worker)
  }
</script>

<form {onsubmit}>
  <div class="fields">
    <label>
      Roots in a round <input name="inner" type="number" min="1" value="2000000" required />
    </label>
    <label>Rounds <input name="outer" type="number" min="1" value="1000" required /></label>
  </div>
  <label class="check"><input name="fail" type="checkbox" /> Fail halfway</label>
  <div class="row">
    <button class="primary" disabled={task.active}>Start</button>
    <button type="button" disabled={!task.active} onclick={task.cancel}>Cancel</button>
    <ActivityBar active={task.active} label="Working" />
  </div>
  <JobStatus state={task.state} />
  <ProgressBar percent={task.percent} status={task.status} label="Progress" />
  <output class="result">{task.active ? '' : summary}</output>
</form>
