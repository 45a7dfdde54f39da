// A caller in Node: node caller.js <URL> <file> [bare]. Prints its figures.
import { openAsBlob } from 'node:fs'
import { gauge } from './gauge.js'
import { bareRate, send } from './send.js'

const [server, path, isBare] = process.argv.slice(2)
const file = new File([await openAsBlob(path)], 'large.bin')
// The first use loads Node's fetch.
await fetch(server)

async function bothWays() {
  const read = gauge()
  const { rate, url } = await send(server, file)
  const start = performance.now()
  let size = 0
  for await (const bytes of (await fetch(url)).body) size += bytes.length
  if (size !== file.size) throw new Error(`${size} bytes came back.`)
  return { rate, downRate: size / 1000 / (performance.now() - start), ...read() }
}

console.log(JSON.stringify(isBare ? { rate: await bareRate(server, file) } : await bothWays()))
process.exit()
