import { ThreadWorker } from 'poolifier'
import { add } from '../work.js'

export default new ThreadWorker(add)
