import { SqrtWorker } from './sqrt-worker.js'

/** The worker that a submitted form asks for. */
export function workerFrom(form: EventTarget | null): SqrtWorker {
  const fields = new FormData(form as HTMLFormElement)
  const worker = new SqrtWorker(Number(fields.get('inner')), Number(fields.get('outer')))
  worker.failHalfway = fields.has('fail')
  return worker
}

export const summaryOf = ({ sum, rounds }: SqrtWorker) =>
  `Sum after ${rounds.toLocaleString('en')} rounds: ${Math.round(sum).toLocaleString('en')}`
