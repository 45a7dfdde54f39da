import axe from 'axe-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { drivenChromium } from '../../../scripts/browsers.js'
import { serveBuild } from '../site/serve-build.js'

/** Serves the production build unless told otherwise, and gives a way to open its pages. A page's error fails the test. */
export function useSite(serve = serveBuild) {
  let server, browser
  beforeAll(async () => {
    ;[server, browser] = await Promise.all([serve(), drivenChromium()])
  })
  afterAll(() => Promise.all([browser.close(), server.close()]))

  return async function open(file, options, prepare) {
    const page = await browser.newPage(options)
    page.setDefaultTimeout(120_000)
    const errors = []
    page.on('pageerror', (error) => errors.push(error))
    page.on('response', (response) => response.status() >= 400 && errors.push(response.url()))
    onTestFinished(async () => {
      await page.close()
      expect(errors).toEqual([])
    })
    await prepare?.(page)
    await page.goto(server.url + file)
    await page.getByText('Cancel channel:').waitFor()
    return page
  }
}

export const button = (page, name) => page.getByRole('button', { name, exact: true })
export const shows = (page, text) => page.locator('.card').getByText(text).first().waitFor()
export const percentOf = async (page) =>
  Number(await page.getByRole('progressbar', { name: 'Progress' }).getAttribute('aria-valuenow'))
export const poll = (read) => expect.poll(read, { interval: 10 })

export async function violationsOf(page) {
  await page.evaluate(axe.source)
  const { violations } = await page.evaluate(() => globalThis.axe.run())
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
}
