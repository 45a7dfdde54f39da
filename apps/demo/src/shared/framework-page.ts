import { SqrtWorker } from '../sqrt/sqrt-worker.js'
import { sqrtJob, thread } from '../sqrt/thread.js'
import { element, showChannel } from './page.js'

/** Wires up a framework's page. `mount` shows the form, and returns a way to unmount it. */
export function frameworkPage(mount: (target: HTMLElement) => () => unknown): void {
  const target = element('#app')
  const mounted = element<HTMLInputElement>('#mounted')
  let unmount = mount(target)
  mounted.checked = true
  const free = element('#free')
  /** Runs go in order, so this empty one ends only once the form's has. */
  async function showWhenFree() {
    await sqrtJob.run(new SqrtWorker(0, 0))
    if (!mounted.checked) free.textContent = 'The thread is free.'
  }
  mounted.addEventListener('change', () => {
    free.textContent = ''
    if (mounted.checked) unmount = mount(target)
    else {
      unmount()
      void showWhenFree()
    }
  })
  showChannel(thread)
}
