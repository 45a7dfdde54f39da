import { expose } from '@meanwhile/core/worker'
import { LIBRARY_JOBS } from './jobs.js'

expose(LIBRARY_JOBS)
