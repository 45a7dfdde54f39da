import workerpool from 'workerpool'
import { LIBRARY_JOBS } from '../libraries/jobs.js'
import { workerpoolMethods } from '../work.js'

workerpool.worker({ ...workerpoolMethods(workerpool), ...LIBRARY_JOBS })
