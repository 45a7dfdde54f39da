const { createPool } = require('@meanwhile/core')
const { nodeProcesses, nodeThreads } = require('@meanwhile/core/node')
const { inline } = require('@meanwhile/core/testing')
const { jobs } = require('./worker.js')

const file = require.resolve('./worker.js')

test.each([
  ['nodeThreads', nodeThreads(file)],
  ['nodeProcesses', nodeProcesses(file)],
  ['inline', inline(jobs)],
])('%s gives results and errors', async (_, transport) => {
  const pool = createPool(transport)
  const value = { list: [new Date(1)], bytes: Buffer.from('abc') }
  expect(await pool.job('echo').run(value)).toEqual(value)
  await expect(pool.job('fail').run()).rejects.toThrow(RangeError)
  await pool.close()
})
