import { pool } from '../sqrt/pool.js'
import { element, showChannel } from './page.js'

/** Wires up a framework's page. `mount` shows the form, and returns a way to unmount it. */
export function frameworkPage(mount: (target: HTMLElement) => () => unknown): void {
  const target = element('#app')
  const mounted = element<HTMLInputElement>('#mounted')
  let unmount = mount(target)
  mounted.checked = true
  mounted.addEventListener('change', () => {
    if (mounted.checked) unmount = mount(target)
    else unmount()
  })

  const stats = element('#stats')
  setInterval(() => {
    const { busy, cancelled } = pool.stats
    stats.textContent = `Pool: ${busy} busy, ${cancelled} cancelled`
  }, 200)
  showChannel(pool)
}
