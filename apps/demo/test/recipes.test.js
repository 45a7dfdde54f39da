import { expect, test } from 'vitest'
import { button, poll, shows, useSite, violationsOf } from './site.js'

const open = useSite()

const cellsOf = (page) =>
  page
    .locator('tr')
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)))

const choose = (page, content, name = 'rows.csv') =>
  page
    .getByLabel('Drop a file')
    .setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) })

const TABLE = [
  ['name', 'price'],
  ['Zoë', '1,5'],
  ['<b>', '2,25'],
]
const PLAIN = 'name,price\nZoë,"1,5"\n<b>,"2,25"\n'
const utf16 = () => Buffer.from(`\ufeff${PLAIN}`, 'utf16le')

test.each(
  Object.entries({
    'UTF-8': PLAIN,
    'a byte-order mark': `\ufeff${PLAIN}`,
    'UTF-16': utf16(),
    'big-endian UTF-16': utf16().swap16(),
    'semicolons and decimal commas': 'name;price\nZoë;1,5\n<b>;2,25',
    "Excel's sep line": 'sep=;\r\nname;price\r\nZoë;1,5\r\n<b>;2,25',
    'mixed line ends': PLAIN.replace('\n', '\r\n'),
    'blank rows': `\n${PLAIN.replaceAll('\n', '\r\n,\r\n \r\n')}`,
  }),
)('a CSV file with %s is read', async (_, content) => {
  const page = await open('csv.html')
  await choose(page, content)
  await shows(page, /^Done$/)
  expect(await cellsOf(page)).toEqual(TABLE)
})

test('a file that cannot be read gets a message that names the cause', async () => {
  const page = await open('csv.html')
  const files = [
    [Buffer.from(PLAIN, 'latin1'), 'is not UTF-8 or UTF-16 text'],
    ['\n', 'is empty'],
    [`Prices,\n${PLAIN}`, 'Row 1 must name the columns'],
    ['name,price\n"open,1\n', 'Row 2: Quoted field unterminated. Skip that row?'],
  ]
  for (const [content, message] of files) {
    await choose(page, content)
    await shows(page, message)
  }
})

test('rows stream in, and the person decides about the bad ones', async () => {
  const page = await open('csv.html')
  const ends = {
    Skip: 'Skipped: 12',
    'Give up': /Failed.*Row 702 has 2 fields/,
    Cancel: /^Cancelled$/,
  }
  for (const [answer, end] of Object.entries(ends)) {
    await button(page, 'Try a sample').click()
    await shows(page, 'Skip the 12 bad rows?')
    await shows(page, 'Rows read: 299,988')
    expect(await violationsOf(page)).toEqual([])
    await button(page, answer).click()
    await shows(page, end)
    expect(await page.getByRole('alert').count()).toBe(0)
  }
})

test('an import can be cancelled in the middle of its parse', async () => {
  const page = await open('csv.html')
  await choose(page, '"a","b"\n'.repeat(5e6))
  await shows(page, /Rows read: [1-9]/)
  await button(page, 'Cancel').click()
  await shows(page, /^Cancelled$/)
  const bar = page.getByRole('progressbar', { name: 'Progress' })
  expect(Number(await bar.getAttribute('aria-valuenow'))).toBeLessThan(100)
})

test('a search keeps one index, survives a kill, and never blanks its list', async () => {
  const page = await open('search.html')
  const builtAt = () => page.locator('time').getAttribute('datetime')
  const firstBuild = await builtAt()
  await page.evaluate(() => {
    const note = () => (globalThis.wasBlank ||= !document.querySelector('td'))
    new MutationObserver(note).observe(document.body, {
      childList: true,
      characterData: true,
      subtree: true,
    })
  })
  const best = async () => (await cellsOf(page))[1].join()

  await page.getByRole('searchbox').press('End')
  await page.getByRole('searchbox').pressSequentially(' jade')
  await poll(best).toContain('jade copper')
  expect(await builtAt()).toBe(firstBuild)

  await button(page, 'Kill the thread').click()
  await page.getByRole('searchbox').fill('wool teapot Porto')
  await poll(best).toContain('wool teapot,Porto')
  await poll(builtAt).not.toBe(firstBuild)
  expect(await page.evaluate(() => globalThis.wasBlank)).toBe(false)
})
