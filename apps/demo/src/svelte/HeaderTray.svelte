<script lang="ts">
  import { JobTray, useRuns } from '@meanwhile/svelte'
  import { liveServer } from '../server/server.js'

  const runs = useRuns(liveServer)
</script>

<JobTray runs={runs.current} />
