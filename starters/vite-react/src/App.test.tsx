// @vitest-environment jsdom
import { cleanup, fireEvent, render, screen } from '@testing-library/react'
import { afterEach, expect, test, vi } from 'vitest'
import App from './App'

// jsdom has no Worker, so the real jobs run on the test's own thread.
vi.mock('@meanwhile/core/web', async () => {
  const { inline } = await import('@meanwhile/core/testing')
  const { jobs } = await import('./primes.worker')
  return { webWorkers: () => inline(jobs) }
})

afterEach(cleanup)

test('it counts the primes and fills the bar', async () => {
  render(<App />)
  fireEvent.change(screen.getByRole('spinbutton'), { target: { value: 1000 } })
  fireEvent.click(screen.getByText('Start'))
  await screen.findByText('168')
  expect(screen.getByRole('progressbar').getAttribute('aria-valuenow')).toBe('100')
})

test('it can be cancelled', async () => {
  render(<App />)
  fireEvent.click(screen.getByText('Start'))
  fireEvent.click(screen.getByText('Cancel'))
  expect(await screen.findAllByText('Cancelled')).not.toHaveLength(0)
})
