// Whatever is sent, the answer is a clear refusal or a proper stream, and the server has no fault to log.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { anything } from '../../core/test/contract/arbitraries.js'
import { encode } from '../dist/wire/values.js'
import { handlerOf, requestOf, startOf } from './support/serve.js'

const VALID = {
  meanwhile: 1,
  page: 'p',
  number: 1,
  join: 0,
  orders: [
    startOf('a', 'echo', '[1]', {
      title: 'A',
      key: 'k',
      firstSentAt: 1e15,
      priority: 1,
      timeout: 9e4,
      affinity: 'x',
    }),
    { type: 'toggle', id: 'b', toggles: 1 },
    { type: 'taken', id: 'a', count: 1 },
    { type: 'answer', id: 'a', number: 1, answer: '[1]', isError: false },
    { type: 'cancel', id: 'a', isEarly: true, forceAfter: 5 },
    { type: 'find', job: 'echo', key: 'k' },
    { type: 'forget', id: 'a' },
    { type: 'dismiss', id: 'a' },
  ],
  watch: [[1, 'a', 0]],
}

const pathsOf = (value) =>
  Object(value) === value
    ? Object.keys(value).flatMap((key) => [
        [key],
        ...pathsOf(value[key]).map((rest) => [key, ...rest]),
      ])
    : []

const odd = fc.oneof(
  fc.jsonValue({ maxDepth: 1 }),
  fc.constantFrom(undefined, -1, 1e308, 0.5, '', '__proto__', 'x'.repeat(300)),
)

const withOddField = fc.tuple(fc.constantFrom(...pathsOf(VALID)), odd).map(([path, value]) => {
  const ask = structuredClone(VALID)
  path.slice(0, -1).reduce((part, key) => part[key], ask)[path.at(-1)] = value
  return JSON.stringify(ask)
})

const TOKENS = [
  '',
  '[',
  ']',
  '{',
  ',',
  '"',
  '\\',
  '\n',
  '0',
  '1',
  '-7',
  '1e9',
  'null',
  '"Error"',
  '"Blob"',
  '"Buffer"',
  '"null"',
]

const spliced = (texts) =>
  fc
    .tuple(texts, fc.nat(), fc.nat(4), fc.constantFrom(...TOKENS))
    .map(([text, at, length, token]) => {
      const from = at % text.length
      return text.slice(0, from) + token + text.slice(from + length)
    })

const specials = fc.constant([new TypeError('a'), Buffer.from('b'), /c/.exec('c'), new URL('a:b')])
const withOddInput = spliced(fc.oneof(anything, specials).map((value) => encode(value, ''))).map(
  (input) => JSON.stringify({ ...VALID, orders: [startOf('a', 'echo', input)] }),
)

test.each([
  ['any bytes', fc.uint8Array(), [400]],
  ['a request that is cut or has a slip', spliced(fc.constant(JSON.stringify(VALID))), [200, 400]],
  ['a request with an odd field', withOddField, [200, 400]],
  ['an input that has a slip', withOddInput, [200]],
])('%s', async (_, bodies, statuses) => {
  let owner = 0
  const { handler, logged } = handlerOf({ authorize: () => ++owner, heartbeat: 10 })
  const seen = new Set()
  const answers = async (body) => {
    const response = await handler(new Request(requestOf(), { body }))
    seen.add(response.status)
    if (response.ok) expect(await response.text()).toMatch(/^(data: .*\n\n)+$/s)
    else expect((await response.json()).code).toMatch(/^(BAD_REQUEST|PROTOCOL_MISMATCH)$/)
    expect(logged).toEqual([])
  }
  await fc.assert(fc.asyncProperty(bodies, answers), { seed: 2002, numRuns: 1500 })
  expect([...seen].sort()).toEqual(statuses)
})
