<script setup lang="ts">
import { JobTray, useRuns } from '@meanwhile/vue'
import { liveServer } from '../server/server.js'

const runs = useRuns(liveServer)
</script>

<template>
  <JobTray :runs />
</template>
