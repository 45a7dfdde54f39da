<script setup lang="ts">
import '@meanwhile/core/styles.css'
import { JobStatus, ProgressBar, useJob } from '@meanwhile/vue'
import { ref } from 'vue'
import { countPrimes } from './primes'

const limit = ref(20_000_000)
const { start, cancel, active, percent, status, state, result } = useJob(countPrimes)
</script>

<template>
  <main>
    <label>Count primes below <input v-model="limit" type="number" /></label>
    <button :disabled="active" @click="start(limit)">Start</button>
    <button :disabled="!active" @click="cancel()">Cancel</button>
    <ProgressBar :percent :status label="Progress" />
    <JobStatus :state />
    <output>{{ result }}</output>
  </main>
</template>
