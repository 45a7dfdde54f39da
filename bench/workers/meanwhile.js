import { expose, transfer } from '@meanwhile/core/worker'
import { LIBRARY_JOBS } from '../libraries/jobs.js'
import { meanwhileJobs } from '../work.js'

expose({ ...meanwhileJobs(transfer), ...LIBRARY_JOBS })
