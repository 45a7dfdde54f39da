export type { NodeTransport } from './transports/node/output.js'
export { nodeProcesses } from './transports/node/processes.js'
export { nodeThreads } from './transports/node/threads.js'
