import { contractOver } from './node-contract.js'

contractOver('threads')
