import { expose } from 'comlink'
import { add } from '../work.js'

expose({ add })
