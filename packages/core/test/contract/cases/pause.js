import { expect } from 'chai'
import { parallel } from '@meanwhile/core'
import { onThreads, reachesBusyThreads, sleep, test, until, watched } from '../harness.js'

async function pausesAndResumes(job) {
  const { controller, looping, reaches, statuses } = watched()
  const run = controller.start(job)
  await looping()
  controller.pause()
  expect(controller.state.status).to.equal('pausing')
  await reaches('paused')
  const { done } = controller.state
  await sleep(60)
  controller.cancel()
  // The job made no step between the pause and its end.
  expect(await run).to.include({ status: 'cancelled', done })

  const again = controller.start(job)
  await looping()
  controller.pause()
  await reaches('paused')
  const before = controller.state.done
  controller.resume()
  await until(() => controller.state.done > before)
  controller.cancel()
  await again
  expect(statuses().slice(-6)).to.eql([
    'running',
    'pausing',
    'paused',
    'running',
    'cancelling',
    'cancelled',
  ])
}

test('a job pauses at a checkpoint, and is resumed or cancelled there @channel', ({ job }) =>
  pausesAndResumes(job('patientLoop')))

test(
  'a sync loop pauses inside running @channel',
  ({ job }) => pausesAndResumes(job('loop')),
  reachesBusyThreads,
)

test('a job that never checks stays pausing, and completes @channel', async ({ job }) => {
  const { controller, looping, statuses } = watched()
  const run = controller.start(job('oblivious'), 300)
  await looping()
  controller.pause()
  await run
  expect(statuses().slice(-2)).to.eql(['pausing', 'completed'])
})

test('a pause before the start is kept @channel @scheduler', async ({ job }) => {
  const { controller, reaches } = watched()
  const run = controller.start(job('steady'), { steps: 100, stepMs: 2 })
  controller.pause()
  await reaches('paused')
  expect(controller.percent).to.be.below(100)
  controller.resume()
  expect((await run).result).to.equal(100)
})

test('quick pauses and resumes end in the state last asked for @channel', async ({ job, env }) => {
  const { controller, looping, reaches } = watched()
  const run = controller.start(job(reachesBusyThreads(env) ? 'loop' : 'patientLoop'))
  await looping()
  for (let round = 0; round < 20; round++) {
    controller.resume()
    controller.pause()
    if (round % 3) await reaches('paused')
  }
  await reaches('paused')
  controller.cancel()
  expect((await run).status).to.equal('cancelled')
})

test(
  'a sync loop that reports nothing pauses too, and a timeout ends it there @channel',
  async ({ job }) => {
    const { controller, looping, reaches } = watched()
    controller.start(job('bareLoop'))
    await looping()
    controller.pause()
    await reaches('paused')
    controller.cancel()
    await reaches('cancelled')
    const timed = controller.start(job('bareLoop'), 0, { timeout: 300, forceAfter: Infinity })
    controller.pause()
    expect((await timed).error.code).to.equal('TIMEOUT')
  },
  reachesBusyThreads,
)

test(
  'the sync loops of parallel all pause @channel @pool',
  async ({ newPool }) => {
    const { controller, looping, reaches } = watched()
    const run = controller.start(parallel(newPool({ size: 2 }).job('loop')), [1, 1, 1])
    await looping()
    controller.pause()
    await reaches('paused')
    controller.cancel()
    expect((await run).status).to.equal('cancelled')
  },
  reachesBusyThreads,
)

/** Asks a loop to pause that cannot, until it gets to its checkpoints. */
async function claimsNoPause(job) {
  const { controller, looping, reaches, statuses } = watched()
  const run = controller.start(job, 2000)
  await looping()
  controller.pause()
  await until(() => controller.state.cannotPause && controller.state.status === 'running')
  controller.resume()
  controller.pause()
  expect(controller.state.status).to.equal('running')
  await reaches('paused')
  expect([statuses().at(-2), controller.state.cannotPause]).to.eql(['pausing', undefined])
  controller.cancel()
  await run
}

test(
  'where messages are the only channel, a sync loop does not claim to be pausing @csp',
  ({ job }) => claimsNoPause(job('loopThenCheckpoints')),
  (env) => env.channel === 'messages',
)

test(
  'nor does a loop whose thread has other runs @channel @pool',
  ({ newPool }) => claimsNoPause(newPool({ runsPerThread: 2 }).job('loopThenCheckpoints')),
  onThreads,
)

test('a generator pauses at a yield @channel', async ({ job }) => {
  const { controller, calls, reaches } = watched()
  const run = controller.start(job('count'), Infinity)
  await until(() => calls.length > 50)
  controller.pause()
  await reaches('paused')
  const count = calls.length
  await sleep(40)
  expect(calls).to.have.length(count)
  controller.resume()
  await until(() => calls.length > count + 50)
  controller.cancel()
  await run
})

test(
  'a run that was paused while it waited takes no step @channel',
  async ({ job }) => {
    const { controller, reaches } = watched()
    const before = job('later').run(1)
    controller.start(job('loop'), 0)
    controller.pause()
    await Promise.all([before, reaches('paused')])
    expect(controller.state.done).to.equal(0)
  },
  reachesBusyThreads,
)
