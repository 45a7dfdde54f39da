import { Controller, type IClient } from '@meanwhile/core'
import { guardUnload } from '@meanwhile/core/web'
import { element } from '../shared/page.js'
import { summaryOf, workerFrom } from '../sqrt/form.js'
import { sqrtJob } from '../sqrt/thread.js'
import type { SqrtWorker } from '../sqrt/sqrt-worker.js'

/** The UI's half of the pattern. It holds no threading code. */
export class ClassicForm implements IClient {
  private readonly controller: Controller = new Controller(this)
  private worker!: SqrtWorker

  constructor(form: HTMLFormElement) {
    guardUnload(this.controller)
    form.addEventListener('submit', (event) => {
      event.preventDefault()
      this.worker = workerFrom(form)
      void this.controller.start(sqrtJob, this.worker, { title: 'Square roots' })
    })
    element('#cancel').addEventListener('click', () => {
      this.controller.cancel()
      this.show('Cancelling…')
    })
  }

  start() {
    this.show('Starting…')
  }

  display(text: string) {
    if (this.controller.running) element('#status').textContent = text
  }

  progress(percent: number) {
    element('#percent').textContent = `${percent}%`
    element('#bar').ariaValueNow = `${percent}`
    element('#bar rect').setAttribute('width', `${percent}%`)
  }

  completed(cancelled: boolean) {
    this.show(cancelled ? 'Cancelled' : 'Done')
  }

  failed(error: Error) {
    this.show(`Failed: ${error.message}`)
  }

  private show(status: string) {
    const { active, running, state } = this.controller
    element('#status').textContent = status
    element('#bar').dataset.status = state.status
    element('#activity').toggleAttribute('data-active', active)
    element<HTMLButtonElement>('#start').disabled = active
    element<HTMLButtonElement>('#cancel').disabled = !running
    // By the end, the worker's fields are back on the same object.
    element('output').textContent = active ? '' : summaryOf(this.worker)
  }
}
