<script setup lang="ts">
import { guardUnload } from '@meanwhile/core/web'
import { ActivityBar, JobStatus, ProgressBar, useJob } from '@meanwhile/vue'
import { onScopeDispose, ref } from 'vue'
import { summaryOf, workerFrom } from '../sqrt/form.js'
import { sqrtJob } from '../sqrt/thread.js'

const { start, cancel, state, status, active, percent, controller } = useJob(sqrtJob)
const summary = ref('')
onScopeDispose(guardUnload(controller))

async function submit(event: Event) {
  const worker = workerFrom(event.target)
  await start(worker, { title: 'Square roots' })
  summary.value = summaryOf(worker)
}
</script>

<template>
  <form @submit.prevent="submit">
    <div v-once class="fields">
      <label
        >Roots in a round <input name="inner" type="number" min="1" value="2000000" required
      /></label>
      <label>Rounds <input name="outer" type="number" min="1" value="1000" required /></label>
    </div>
    <label class="check"><input name="fail" type="checkbox" /> Fail halfway</label>
    <div class="row">
      <button class="primary" :disabled="active">Start</button>
      <button type="button" :disabled="!active" @click="cancel">Cancel</button>
      <ActivityBar :active label="Working" />
    </div>
    <JobStatus :state />
    <ProgressBar :percent :status label="Progress" />
    <output class="result">{{ active ? '' : summary }}</output>
  </form>
</template>
