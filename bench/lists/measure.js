// Usage: node measure.js <scale>
import { inPage } from './in-page.js'
import { inRedis } from './in-redis.js'

const scale = Number(process.argv[2])
const figures = await inPage(Math.ceil(200 * scale), 4000 * scale)
for (const [name, others] of Object.entries({ few: 10, many: 100_000 * scale })) {
  const own = await inRedis(others, Math.ceil(400 * scale))
  for (const [field, value] of Object.entries(own)) figures[`${name} ${field}`] = value
}
console.log(JSON.stringify(figures))
process.exit()
