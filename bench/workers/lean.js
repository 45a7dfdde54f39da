import { leanExpose } from '../lean-pool.js'
import { LIBRARY_JOBS } from '../libraries/jobs.js'
import { COMMON_JOBS } from '../work.js'

leanExpose({ ...COMMON_JOBS, ...LIBRARY_JOBS })
