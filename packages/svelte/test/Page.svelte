<script>
  import { untrack } from 'svelte'
  import { ActivityBar, JobStatus, useControllerState, useJob } from '../src/index.js'

  const { job, client, controller, setup } = $props()
  const task = useJob(
    () => job,
    () => client,
  )
  const shared = useControllerState(() => controller ?? task.controller)
  untrack(() => setup(task))
</script>

<JobStatus state={task.state} />
<JobStatus state={shared} />
<ActivityBar active={shared.active} label="Busy" />
