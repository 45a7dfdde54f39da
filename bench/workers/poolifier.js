import { ThreadWorker } from 'poolifier'
import { LIBRARY_JOBS } from '../libraries/jobs.js'
import { COMMON_JOBS } from '../work.js'

export default new ThreadWorker({ ...COMMON_JOBS, ...LIBRARY_JOBS })
