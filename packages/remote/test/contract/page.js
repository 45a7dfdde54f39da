import { connect } from '@meanwhile/remote'
import { answer } from '../../../core/test/browser/answer.js'
import { cases, runCase } from './cases.js'

const urlOf = (path, argument) => `${path}?with=${encodeURIComponent(JSON.stringify({ argument }))}`

/** The cases make pools and read their stats without waiting. */
function getNow(path, argument) {
  const request = new XMLHttpRequest()
  request.open('GET', urlOf(path, argument), false)
  request.send()
  return JSON.parse(request.responseText)
}

function createPool(_, { errors, ...options }) {
  const path = getNow('/api/open', options)
  return {
    job: connect(path, { errors }).job,
    warm: () => fetch(`${path}/warm`),
    close: (options) => fetch(urlOf(`${path}/close`, options)),
    get stats() {
      return getNow(`${path}/stats`)
    },
    get channel() {
      return getNow(`${path}/channel`)
    },
  }
}

answer(({ name, env }) =>
  runCase(
    cases.find((each) => each.name === name),
    { ...env, createPool, transport() {} },
  ),
)
