// Takes one sample in a new process. It reads its order from stdin, and prints JSON.
import { readFileSync } from 'node:fs'
import { CONTENDERS } from '../node/contenders.js'
import { inputOf, passes } from './passes.js'

const { name, paths, digest, contender, threads } = JSON.parse(readFileSync(0, 'utf8'))
const inputs = paths.map((path) => inputOf(name, readFileSync(path)))

// Some contenders hold no handle while they work, and Node would exit under them.
setInterval(() => {}, 60_000)
const rates = await passes(() => CONTENDERS[contender](threads), name, inputs, digest)
const peakMb = process.resourceUsage().maxRSS / 1024
process.stdout.write(JSON.stringify({ ...rates, peakMb }), () => process.exit())
