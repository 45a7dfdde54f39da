import { contractOn } from './browser/contract.js'

contractOn('ordinary')
