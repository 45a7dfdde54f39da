import { LIBRARY_JOBS } from '../libraries/jobs.js'
import * as work from '../work.js'

export default work.add
export const { add, echo } = work.COMMON_JOBS
export const { spin } = work
export const { markdown, minify, gzip, parse, hash } = LIBRARY_JOBS
// Imported on first use, so that it does not slow the start of the other measures.
export const touch = async (buffer) => (await import('tinypool')).Tinypool.move(work.touch(buffer))
