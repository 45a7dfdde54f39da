import { expose, transfer } from '@meanwhile/core/worker'
import { meanwhileJobs } from '../work.js'

expose(meanwhileJobs(transfer))
