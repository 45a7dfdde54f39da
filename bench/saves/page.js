import { createThread } from '@meanwhile/core'
import { lasting, webWorkers } from '@meanwhile/core/web'
import { answer } from '../../packages/core/test/browser/answer.js'
import { costs } from './costs.js'

const thread = createThread(webWorkers(() => new Worker('/worker.js', { type: 'module' })))

answer((scale) => costs((name) => lasting(thread.job(name), { key: 'bench' }), scale))
