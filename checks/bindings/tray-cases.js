// The tray on real runs: a thread's, those of `lasting`, and a server's.
import { lasting } from '@meanwhile/core/web'
import { connect } from '@meanwhile/remote'
import { expect } from 'chai'
import { until } from '../../packages/core/test/contract/harness.js'
import { ALL, test } from './cases.js'

const newName = () => `${Math.random()}`

/** Opens a tray. Each case dismisses its own runs, so it starts empty. */
async function open(mountTray, props) {
  const root = await mountTray(props)
  root.querySelector('button').click()
  const rows = () => [...root.querySelectorAll('li')]
  const find = async (selector) => {
    await until(() => root.querySelector(selector))
    return root.querySelector(selector)
  }
  const press = async (name) => (await find(`[aria-label='${name}']`)).click()
  return {
    root,
    rows,
    find,
    press,
    heard: () => root.querySelector('[role=status]').textContent,
    shows: (status) => find(`li [data-status=${status}]`),
    async dismiss(title) {
      await press(`Dismiss: ${title}`)
      await until(() => !root.textContent.includes(title))
    },
  }
}

const PLACES = {
  'a thread': (job, name) => [job(name)],
  lasting: (job, name) => [lasting(job(name), { key: newName() })],
  'a server'(_, name) {
    const server = connect('/api/jobs', { headers: { user: newName() } })
    return [server.job(name, { key: 'k' }), server]
  },
}

for (const [place, jobAt] of Object.entries(PLACES)) {
  test(
    ALL,
    `a tray shows and steers a run of ${place}, and announces only its end`,
    async (page) => {
      const [job, server] = jobAt(page.job, 'endless')
      const tray = await open(page.mountTray, { server })
      const title = '<img src=x> & co'
      page.mount(job).start(undefined, { title })
      await tray.shows('running')
      await tray.press(`Pause: ${title}`)
      await until(() => page.shown()[0] === 'paused')
      await tray.shows('paused')
      await tray.press(`Resume: ${title}`)
      await until(() => page.shown()[0] === 'running')
      expect([tray.rows().length, tray.root.querySelector('img'), tray.heard()]).to.eql([
        1,
        null,
        '',
      ])
      await tray.press(`Cancel: ${title}`)
      await until(() => page.shown()[0] === 'cancelled')
      await until(() => tray.heard() === `${title}: Cancelled`)
      await tray.dismiss(title)
      expect(tray.root.textContent).to.include('No tasks')
    },
  )

  test(
    ['react'],
    `a tray offers the download of ${place}, once its component has gone`,
    async (page) => {
      const [job, server] = jobAt(page.job, 'copy')
      await page.mount(job).start(new File(['text'], 'a.txt'), { title: 'Copy' })
      await page.unmount()
      const tray = await open(page.mountTray, { server })
      const link = await tray.find('a')
      expect([link.download, link.textContent, tray.heard()]).to.eql([
        'a.txt',
        'Download a.txt',
        '',
      ])
      // The server knows its owner by a header, which a link does not send.
      if (server) expect(link.href).to.include('/api/jobs?run=')
      else expect(await (await fetch(link.href)).text()).to.equal('text')
      await tray.dismiss('Copy')
    },
  )
}

test(ALL, 'a lasting run stays in the tray when its component goes', async (page) => {
  const tray = await open(page.mountTray)
  page.mount(lasting(page.job('saving'), { key: newName() })).start(undefined, { title: 'Kept' })
  await tray.find('li')
  await page.unmount()
  await tray.find('li [data-part=time-left]:not(:empty)')
  await tray.press('Cancel: Kept')
  await tray.shows('cancelled')
  await tray.dismiss('Kept')
})
