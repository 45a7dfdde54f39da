import { contractOn } from './browser/contract.js'

contractOn('isolated', 'strict CSP')
