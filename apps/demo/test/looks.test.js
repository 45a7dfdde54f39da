import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { button, useSite } from './site.js'

const open = useSite()

/** The coloured runs along the middle of an element, as [start, length, is it green or blue]. */
async function runsAcross(locator) {
  const { data, width, height } = PNG.sync.read(await locator.screenshot())
  const runs = []
  for (let x = 0, last; x < width; x++) {
    const [red, green, blue] = data.subarray((Math.floor(height / 2) * width + x) * 4)
    const kind = Math.max(green, blue) - red > 60 ? 'lit' : red < 244 ? 'dark' : undefined
    if (kind && kind !== last) runs.push({ at: x, length: 0, kind })
    if (kind) runs.at(-1).length++
    last = kind
  }
  return runs.filter(({ length }) => length > 2)
}

async function activityBar(options, dir = 'ltr') {
  const page = await open('index.html', options)
  const bar = page.locator('#activity')
  await bar.evaluate((element, dir) => {
    element.style.cssText = 'position: fixed; top: 0; left: 0; width: 200px; background: white'
    document.dir = dir
  }, dir)
  const litAt = async (ms) => {
    await bar.evaluate((element, ms) => {
      element.dataset.active = ''
      for (const animation of element.getAnimations({ subtree: true })) {
        animation.pause()
        animation.currentTime = ms
      }
    }, ms)
    return (await runsAcross(bar)).flatMap(({ kind }, index) => (kind === 'lit' ? index : []))
  }
  return { bar, litAt }
}

test('the activity bar is seven centred 10 px lights on a 14 px pitch, lit in turn', async () => {
  const { bar, litAt } = await activityBar()
  expect(await runsAcross(bar)).toEqual(
    [53, 67, 81, 95, 109, 123, 137].map((at) => ({ at, length: 10, kind: 'dark' })),
  )
  const lit = []
  for (const ms of [0, 299, 301, 2099, 2101]) lit.push(await litAt(ms))
  expect(lit).toEqual([[0], [0], [1], [6], [0]])
})

test('it runs the other way right-to-left, and stands still for reduced motion', async () => {
  expect(await (await activityBar({}, 'rtl')).litAt(301)).toEqual([5])
  const { litAt } = await activityBar({ reducedMotion: 'reduce' })
  expect([await litAt(0), await litAt(301)]).toEqual([[3], [3]])
})

test.each(['react', 'vue', 'svelte'])("the %s bar fills under style-src 'self'", async (name) => {
  const blocked = []
  const page = await open(`${name}.html`, {}, async (page) => {
    page.on(
      'console',
      (message) => /Content Security/.test(message.text()) && blocked.push(message.text()),
    )
    await page.route('**/*.html', async (route) => {
      const response = await route.fetch()
      await route.fulfill({
        response,
        headers: { ...response.headers(), 'content-security-policy': "style-src 'self'" },
      })
    })
  })
  await page.getByLabel('Rounds', { exact: true }).fill('2')
  await button(page, 'Start').click()
  const bar = page.locator('[data-meanwhile=progress][data-status=completed]')
  const [{ kind, length }] = await runsAcross(bar)
  expect(kind).toBe('lit')
  expect(length).toBeGreaterThan((await bar.boundingBox()).width - 3)
  expect(blocked).toEqual([])
})
