<script>
  import { useJob } from '@meanwhile/svelte'
  import { untrack } from 'svelte'

  const { job, client, setup } = $props()
  const task = useJob(
    () => (typeof job === 'function' ? job() : job),
    () => client,
  )
  untrack(() => setup(task))
</script>

{task.status}
{task.done}
{task.lastResult ?? 'none'}
