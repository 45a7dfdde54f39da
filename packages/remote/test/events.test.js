import fc from 'fast-check'
import { expect, test } from 'vitest'
import { eventReader } from '../dist/client/events.js'

test('events are read whole, however they are cut, and whatever line ends or comments a gateway gives them', () => {
  const values = fc.array(fc.string({ unit: 'binary' }))
  const lineEnd = fc.constantFrom('\n', '\r\n', '\r')
  const property = fc.property(
    values,
    lineEnd,
    fc.integer({ min: 1, max: 9 }),
    (sent, end, step) => {
      const events = sent.map((value) => `: ping${end}data: ${JSON.stringify(value)}${end}${end}`)
      const bytes = new TextEncoder().encode(`\ufeff${events.join('')}data: "cut sh`)
      const heard = []
      const feed = eventReader((data) => heard.push(JSON.parse(data)))
      for (let at = 0; at < bytes.length; at += step) feed(bytes.subarray(at, at + step))
      expect(heard).toEqual(sent)
    },
  )
  fc.assert(property, { seed: 1 })
})
