import workerpool from 'workerpool'
import { workerpoolMethods } from '../work.js'

workerpool.worker(workerpoolMethods(workerpool))
