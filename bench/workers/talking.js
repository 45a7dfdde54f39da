import { expose } from '@meanwhile/core/worker'
import { setTimeout as sleep } from 'node:timers/promises'

expose({
  sleep: (ms) => sleep(ms),
  rows(count, controller) {
    for (let id = 0; id < count; id++) controller.emit({ id, name: `row ${id}` })
  },
})
