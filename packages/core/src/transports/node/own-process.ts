/** Taken at import, since a job may replace the global. To import `node:process` would open stdin. */
export const process = globalThis.process
