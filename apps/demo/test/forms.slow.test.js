import { describe, expect, test } from 'vitest'
import { button, percentOf, poll, shows, useSite, violationsOf } from './site.js'

const open = useSite()

async function start(page, inner, outer) {
  await page.getByLabel('Roots in a round').fill(String(inner))
  await page.getByLabel('Rounds', { exact: true }).fill(String(outer))
  await button(page, 'Start').click()
}

const startLong = (page) => start(page, 2e6, 10_000).then(() => shows(page, /Round \d+ of 10000/))
const isGuarded = (page) =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })))

describe.each(['index', 'react', 'vue', 'svelte'])('%s.html', (name) => {
  const file = `${name}.html`

  test("the tray's Pause pauses the loop, though the page is not isolated", async () => {
    const page = await open(file)
    expect(await page.evaluate('crossOriginIsolated')).toBe(false)
    await startLong(page)
    await button(page, 'Tasks: 1 active, 0 ended').click()
    const tray = page.locator('[data-meanwhile=tray]')
    await tray.getByRole('button', { name: /^Pause/ }).click()
    await tray.getByText(/^Paused$/).waitFor()
    const percent = await percentOf(page)
    await tray.getByRole('button', { name: /^Resume/ }).click()
    await poll(() => percentOf(page)).toBeGreaterThan(percent)
  })

  test('shows progress, cancels with a partial sum, fails, and starts again', async () => {
    const page = await open(file)
    await startLong(page)
    await poll(() => percentOf(page)).toBeGreaterThan(0)
    expect(await page.locator('main [data-meanwhile=activity][data-active]').count()).toBe(1)
    await button(page, 'Tasks: 1 active, 0 ended').waitFor()
    const atOnce = await button(page, 'Cancel').evaluate(async (cancel) => {
      cancel.click()
      await Promise.resolve()
      return cancel.form.textContent
    })
    expect(atOnce).toContain('Cancelling…')
    await shows(page, /^Cancelled$/)
    await shows(page, /Sum after [1-9][\d,]* rounds: [1-9]/)

    await page.getByLabel('Fail halfway').check()
    await start(page, 100, 10)
    await shows(page, 'Failed: Gave up in round 5')
    expect(await percentOf(page)).toBe(50)

    await page.getByLabel('Fail halfway').uncheck()
    await start(page, 100, 10)
    await shows(page, 'Sum after 10 rounds: 6,715')
    expect(await percentOf(page)).toBe(100)
    expect(await page.getByLabel('Rounds', { exact: true }).inputValue()).toBe('10')
    expect(await page.locator('main [data-meanwhile=activity][data-active]').count()).toBe(0)
  })

  test('asks before closing, only while a run is active', async () => {
    const page = await open(file)
    expect(await isGuarded(page)).toBe(false)
    await startLong(page)
    const asked = page.waitForEvent('dialog')
    await page.evaluate(() => void setTimeout(() => location.reload()))
    expect((await asked).type()).toBe('beforeunload')
    await (await asked).dismiss()
    await button(page, 'Cancel').click()
    await shows(page, /^Cancelled$/)
    expect(await isGuarded(page)).toBe(false)
  })

  test('works by keyboard alone', async () => {
    const page = await open(file)
    const { keyboard } = page
    async function tabTo(target) {
      for (let presses = 0; presses < 20; presses++) {
        await keyboard.press('Tab')
        if (await target.evaluate((element) => element === document.activeElement)) return
      }
      throw new Error('Tab never reached it.')
    }
    await tabTo(page.getByLabel('Rounds', { exact: true }))
    await keyboard.type('99999')
    await tabTo(button(page, 'Start'))
    await keyboard.press('Enter')
    await shows(page, /Round \d+ of 99999/)
    await tabTo(button(page, 'Cancel'))
    await keyboard.press('Space')
    await shows(page, /^Cancelled$/)
  })

  test.each(['light', 'dark'])(
    'has no axe violation in %s, running or failed',
    async (colorScheme) => {
      const page = await open(file, { colorScheme })
      await page.getByLabel('Fail halfway').check()
      await start(page, 1, 2)
      await shows(page, 'Failed')
      expect(await violationsOf(page)).toEqual([])
      await startLong(page)
      expect(await violationsOf(page)).toEqual([])
    },
  )
})

test.each(['react', 'vue', 'svelte'])('unmounting in %s cancels the run', async (name) => {
  const page = await open(`${name}.html`)
  await startLong(page)
  await page.getByLabel('Mounted').uncheck()
  await shows(page, 'The thread is free.')
  expect(await isGuarded(page)).toBe(false)
  await page.getByLabel('Mounted').check()
  await start(page, 100, 10)
  await shows(page, 'Sum after 10 rounds: 6,715')
})
