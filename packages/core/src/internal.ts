// What the other @meanwhile packages share with core, so that it is shipped and held only once.
export { checkRunOptions } from './controller/options.js'
export { checkClasses, checkCount, checkDuration, invalid } from './errors/checks.js'
export { noAnswer, TIMEOUT_GRACE_MS } from './errors/errors.js'
export { guarded, isError, tagOf, toError } from './errors/thrown.js'
export { nextTurn, ownTimer } from './time/timers.js'
export { packError, sendError, unpackError } from './values/error-codec.js'
export { define, isObject, isThenable, isWorkerObject } from './values/kinds.js'
export { takeMarks } from './values/transfer.js'
