import { createThread } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import { useState } from 'react'
import type { Product } from '../shared/products.js'
import type { jobs } from './rows.worker.js'

const COUNT = 500_000

const thread = createThread<typeof jobs>(
  webWorkers(() => new Worker(new URL('./rows.worker.ts', import.meta.url), { type: 'module' })),
)

// A large result needs no code of its own: it travels in slices by itself.
const inSlices = () => thread.job('products').run(COUNT)

function inOneMessage() {
  const worker = new Worker(new URL('./bare.worker.ts', import.meta.url), { type: 'module' })
  worker.postMessage(COUNT)
  return new Promise<Product[]>((resolve, reject) => {
    worker.onmessage = ({ data }: MessageEvent<Product[]>) => resolve(data)
    worker.onerror = () => reject(new Error('The worker failed.'))
  }).finally(() => worker.terminate())
}

export function LargeResult() {
  const [isBusy, setIsBusy] = useState(false)
  const [report, setReport] = useState('')

  async function load(how: string, fetchRows: () => Promise<Product[]>) {
    setIsBusy(true)
    setReport('Loading…')
    const start = performance.now()
    try {
      const { length } = await fetchRows()
      const ms = Math.round(performance.now() - start)
      setReport(`${length.toLocaleString('en')} rows came ${how}, in ${ms} ms.`)
    } catch (error) {
      setReport(String(error))
    }
    setIsBusy(false)
  }

  return (
    <>
      <div className="row">
        <button disabled={isBusy} onClick={() => void load('in slices', inSlices)}>
          With Meanwhile
        </button>
        <button disabled={isBusy} onClick={() => void load('in one message', inOneMessage)}>
          With postMessage
        </button>
      </div>
      <p className="result" aria-live="polite">
        {report}
      </p>
    </>
  )
}
