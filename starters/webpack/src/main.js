import { Controller, createThread } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'

const thread = createThread(
  webWorkers(() => new Worker(new URL('./primes.worker.js', import.meta.url), { type: 'module' })),
)
const controller = new Controller()
const $ = (selector) => document.querySelector(selector)

$('#start').onclick = () => controller.start(thread.job('countPrimes'), $('input').valueAsNumber)
$('#cancel').onclick = () => controller.cancel()

controller.subscribe(({ active, percent, status, result, error }) => {
  $('#start').disabled = active
  $('#cancel').disabled = !active
  $('progress').value = percent
  $('p').textContent = error?.message ?? status
  $('output').textContent = result ?? ''
})
