import { applying } from '../../remote/test/contract/applying.js'
import { runContract } from './contract/run.js'

await runContract(applying.slice(process.env.S??0), (queue) => queue.job)
