import * as work from '../work.js'

export default work.add
// Imported on first use, so that it does not slow the start of the other measures.
export const touch = async (buffer) => (await import('tinypool')).Tinypool.move(work.touch(buffer))
