<script>
  import { JobTray, useRuns } from '../src/index.ts'

  const runs = useRuns()
</script>

<header><JobTray runs={runs.current} /></header>
