import { expose } from 'comlink'
import { LIBRARY_JOBS } from './jobs.js'

expose(LIBRARY_JOBS)
