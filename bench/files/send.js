// What a caller does, in Node and in a page. Rates are in MB a second.
import { Controller } from '@meanwhile/core'
import { connect } from '@meanwhile/remote'

const rateSince = (start, { size }) => size / 1000 / (performance.now() - start)

/** One request with the whole file, which the server streams to its disk. */
export async function bareRate(url, file) {
  const start = performance.now()
  await (await fetch(`${url}/bare`, { method: 'POST', body: file })).text()
  return rateSince(start, file)
}

/** The upload counts from the call until the server has accepted the run. */
export async function send(url, file) {
  const controller = new Controller()
  const start = performance.now()
  let hasWaited = false
  let rate
  controller.subscribe(({ waiting }) => {
    if (hasWaited && !waiting) rate ??= rateSince(start, file)
    hasWaited ||= !!waiting
  })
  const { result, error } = await controller.start(connect(`${url}/jobs`).job('copy'), file)
  if (error) throw error
  return { rate, url: result.url }
}

globalThis.bench = { bareRate, send }
