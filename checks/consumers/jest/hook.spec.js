/** @jest-environment jsdom */
const { createPool } = require('@meanwhile/core')
const { inline } = require('@meanwhile/core/testing')
const { useJob } = require('@meanwhile/react')
const { act, renderHook } = require('@testing-library/react')
const { jobs } = require('./worker.js')

test.each([
  ['echo', { status: 'completed', result: { at: new Date(1) } }],
  ['fail', { status: 'failed', percent: 50, error: expect.objectContaining({ limit: 7 }) }],
])('useJob follows %s under jsdom', async (name, state) => {
  const job = createPool(inline(jobs)).job(name)
  const { result } = renderHook(() => useJob(job))
  await act(() => result.current.start({ at: new Date(1) }))
  expect(result.current.state).toMatchObject(state)
})
