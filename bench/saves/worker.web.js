import { expose } from '@meanwhile/core/worker'
import { jobs } from './jobs.js'

expose(jobs)
