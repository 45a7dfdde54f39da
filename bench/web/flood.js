import { serveBuild } from '../../apps/demo/site/serve-build.js'
import { drivenChromium } from '../../scripts/browsers.js'

/**
 * Runs the demo's form with one square root in a round, so that every iteration reports a text and a
 * percent. Gives the long tasks, and the most renders that fell in one frame.
 */
export async function flood(framework, scale) {
  const [server, browser] = await Promise.all([serveBuild(), drivenChromium()])
  const page = await browser.newPage()
  await page.goto(`${server.url}${framework}.html`)
  await page.getByText('Cancel channel:').waitFor()
  await page.getByLabel('Roots in a round').fill('1')
  await page.getByLabel('Rounds', { exact: true }).fill('200000000')
  await page.getByRole('button', { name: 'Start' }).click()
  await page
    .locator('form')
    .getByText(/^Round \d/)
    .waitFor()

  const result = await page.evaluate(
    async (ms) => {
      const counts = { longTasks: 0, mostInAFrame: 0, renders: 0 }
      let inFrame = 0
      new PerformanceObserver((list) => (counts.longTasks += list.getEntries().length)).observe({
        type: 'longtask',
      })
      const changes = { subtree: true, childList: true, characterData: true, attributes: true }
      new MutationObserver(() => inFrame++).observe(document.querySelector('form'), changes)
      for (const end = performance.now() + ms; performance.now() < end; inFrame = 0) {
        await new Promise(requestAnimationFrame)
        counts.mostInAFrame = Math.max(counts.mostInAFrame, inFrame)
        counts.renders += inFrame
      }
      return { ...counts, rendersASecond: (counts.renders * 1000) / ms }
    },
    500 + 2500 * scale,
  )
  await Promise.all([browser.close(), server.close()])
  if (!result.renders) throw new Error('The page did not render.')
  return result
}
