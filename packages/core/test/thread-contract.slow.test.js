import { threadContractOver } from './node-contract.js'

threadContractOver('threads')
