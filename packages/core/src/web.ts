export { lasting, type LastingOptions } from './lasting/lasting.js'
export { webWorkers, type WebWorkersOptions } from './transports/web/workers.js'
export { guardUnload } from './ui/guard-unload.js'
