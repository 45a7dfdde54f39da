import { expose } from 'comlink'
import { COMMON_JOBS } from '../work.js'

expose(COMMON_JOBS)
