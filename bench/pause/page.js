import { createThread } from '@meanwhile/core'
import { webWorkers } from '@meanwhile/core/web'
import { answer } from '../../packages/core/test/browser/answer.js'
import { stepsOn } from './steps.js'

const thread = createThread(webWorkers(() => new Worker('/worker.js', { type: 'module' })))
answer(stepsOn(thread.job('loop')))
