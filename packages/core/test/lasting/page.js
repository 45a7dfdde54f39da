import { answer } from '../browser/answer.js'
import { CASES, cleanUp } from './cases.js'

answer((name) => CASES[name]().finally(cleanUp))
