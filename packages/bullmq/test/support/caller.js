// A caller that starts some runs, and waits to be killed.
import { bullQueue } from '@meanwhile/bullmq'

const { name, runs, ...options } = JSON.parse(process.argv[2])
const queue = bullQueue(name, options)
process.once('disconnect', () => process.exit(1))
for (const { job, key, input } of runs)
  queue
    .job(job, { key })
    .run(input)
    .catch(() => {})
process.send('ready')
