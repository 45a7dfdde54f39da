import { ItemError, MeanwhileError, TimeoutError } from '@meanwhile/core'
import { IDLE, jobStatusAttributes } from '@meanwhile/core/ui'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'

const shown = (error, words) =>
  jobStatusAttributes({ state: { ...IDLE, status: 'failed', error }, words }).parts[0].text

const TOO_LARGE = new MeanwhileError('LIMIT_EXCEEDED', 'Over limits.body.', {
  reason: 'fileTooLarge',
})

test.each([
  [TOO_LARGE, 'The file is too large. Choose a smaller one.'],
  [new MeanwhileError('LIMIT_EXCEEDED', 'Files may not.'), 'A limit was reached.'],
  [new MeanwhileError('A_LATER_CODE', 'New.'), 'Something went wrong in the app.'],
  [new ItemError(3, new TimeoutError(5)), 'It took too long.'],
  [new ItemError(3, new Error('No nails.')), 'No nails.'],
  [Object.assign(new Error('No nails.'), { code: 'TIMEOUT' }), 'No nails.'],
])('%s is shown as "%s"', (error, reason) => {
  expect(shown(error)).toContain(`Failed: ${reason}`)
})

/** Only a fault in the app's own code causes these, or they wrap another error. */
const NOT_FOR_USERS =
  /^(BAD_REQUEST|DISPOSED|INVALID_ARGUMENT|ITEM_FAILED|NON_ERROR_THROWN|NOT_CLONEABLE|PRIVATE_FIELDS|STOP_TIMEOUT)$/

test('each other code in the manual has words for what happened, and for what to do', () => {
  const manual = readFileSync(new URL('../../../docs/errors.md', import.meta.url), 'utf8')
  const codes = manual.match(/(?<=^\| `)[A-Z_]+/gm).filter((code) => !NOT_FOR_USERS.test(code))
  const hasWords = (code) =>
    /^Failed: (?!Something).+\. .+\.$/.test(shown(new MeanwhileError(code)))
  expect([codes.length > 15, codes.filter((code) => !hasWords(code))]).toEqual([true, []])
})

test('words translate the reasons, and no English is left once they have `other`', () => {
  const errors = { fileTooLarge: 'Trop gros.', other: 'Un problème.' }
  const words = { errors, failed: (_, reason) => `Échec : ${reason}` }
  expect([shown(TOO_LARGE, words), shown(new TimeoutError(5), words)]).toEqual([
    'Échec : Trop gros.',
    'Échec : Un problème.',
  ])
  expect(shown(TOO_LARGE, { failed: (error) => error.message })).toContain('limits.body')
})
