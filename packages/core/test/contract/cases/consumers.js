// A consumer of chunks that fails.
import { Controller, parallel } from '@meanwhile/core'
import { expect } from 'chai'
import { onThreads, range, rejection, sleep, test } from '../harness.js'

const FULL = new Error('The disk is full.')

const WAYS = {
  throws() {
    throw FULL
  },
  rejects: () => sleep(1).then(() => Promise.reject(FULL)),
}

for (const [way, fail] of Object.entries(WAYS)) {
  test(`a consumer that ${way} fails its run, gets no more, and the job stops @channel`, async ({
    job,
  }) => {
    const given = []
    const onChunk = (n) => given.push(n) > 40 && fail()
    expect(await rejection(job('count').run(Infinity, { onChunk }))).to.equal(FULL)
    expect(given).to.eql(range(41))
    expect(await job('log').run()).to.include('finally')
  })

  test(`a client that ${way} at the last chunk is told of a failure, and not of a result`, async ({
    job,
  }) => {
    const ends = []
    const controller = new Controller({
      chunk: (n) => n === 2 && fail(),
      completed: () => ends.push('completed'),
      failed: (error) => ends.push(error),
    })
    expect(await controller.start(job('count'), 3)).to.include({ status: 'failed', error: FULL })
    expect([ends, controller.lastResult]).to.eql([[FULL], undefined])
  })
}

test("a consumer's failure stops the items of parallel", async ({ job }) => {
  function* endless() {
    for (let n = 0; ; n++) yield n
  }
  const run = parallel(job('echo')).run(endless(), { onChunk: WAYS.throws })
  expect(await rejection(run)).to.equal(FULL)
})

test(
  "a job that never checks for a cancel does not outlast its consumer's failure",
  async ({ job }) => {
    const run = job('emitAwaiting').run(Infinity, { onChunk: () => Promise.reject('No room.') })
    expect(await rejection(run)).to.include({ code: 'NON_ERROR_THROWN', cause: 'No room.' })
  },
  onThreads,
)

test(
  'a cancelled job that goes on emitting is still held to the pace of its caller, and can be killed @channel',
  async ({ job }) => {
    const controller = new Controller()
    let count = 0
    function onChunk() {
      if (++count === 1) controller.cancel({ forceAfter: 100 })
      // This ends a flood that would otherwise block the test for minutes.
      if (count > 20_000) throw new Error('It was flooded.')
      for (const until = performance.now() + 0.2; performance.now() < until;);
    }
    const { status } = await controller.start(job('emitAwaiting'), 1e6, { onChunk })
    expect(status).to.equal('cancelled')
  },
  onThreads,
)
