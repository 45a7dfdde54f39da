import { RACES, resultOf } from './report.js'

const ROW = 26
const EVEN = 500
/** The scale is logarithmic, so that half as fast and twice as fast are bars of one length. */
const xOf = (ratio) => Math.round(EVEN + Math.log2(ratio) * 56)

export function chart(samples) {
  const rows = RACES.map((race, index) => {
    const { label, ratio, rival, target } = resultOf(samples, race)
    const [x, y] = [xOf(ratio), 50 + index * ROW]
    return `<text x="16" y="${y + 13}">${label}</text>
<rect x="${Math.min(x, EVEN)}" y="${y}" width="${Math.max(Math.abs(x - EVEN), 1)}" height="18" fill="${ratio >= target ? '#2563eb' : '#d97706'}"/>
<path d="M${xOf(target)} ${y - 2}v22" stroke="#111" stroke-width="2"/>
<text x="${Math.max(x, EVEN, xOf(target)) + 8}" y="${y + 13}">${ratio.toFixed(2)}× ${rival}</text>`
  })
  const height = 60 + rows.length * ROW
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 940 ${height}" font-family="system-ui, sans-serif" font-size="13" fill="#111">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<text x="16" y="26" font-weight="bold">Times as fast as the best rival, on a log scale. A tick is the target, and orange is a miss.</text>
<path d="M${EVEN} 42V${height - 8}" stroke="#aaa"/>
${rows.join('\n')}
</svg>
`
}
