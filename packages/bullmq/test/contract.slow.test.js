import { direct } from './contract/applying.js'
import { runContract } from './contract/run.js'

await runContract(direct, ({ job }) => ({ job }))
