import { PAYLOADS } from './payloads.js'
import { cellOf, PLACES, resultOf, WAYS } from './races.js'

const ROW = 24
const PANEL = 390
/** The scale is logarithmic, so that half as fast and twice as fast are bars of one length. */
const lengthOf = (ratio) => Math.round(Math.log2(ratio) * 50)

function panel(samples, place, way, left, top) {
  const even = left + 170
  const bars = Object.keys(PAYLOADS).map((payload, index) => {
    const { ratio } = resultOf(samples, cellOf(place, way, 1, payload))
    const [x, y] = [even + lengthOf(ratio), top + 12 + index * ROW]
    return `<text x="${left}" y="${y + 13}">${payload}</text>
<rect x="${Math.min(x, even)}" y="${y}" width="${Math.max(Math.abs(x - even), 1)}" height="18" fill="${ratio < 1 ? '#d97706' : '#2563eb'}"/>
<text x="${Math.max(x, even) + 6}" y="${y + 13}">${ratio.toFixed(ratio < 10 ? 2 : 1)}×</text>`
  })
  return `<text x="${left}" y="${top}" font-weight="bold">${WAYS[way]}: ${PLACES[place]}</text>
<path d="M${even} ${top + 8}v${bars.length * ROW + 2}" stroke="#aaa"/>
${bars.join('\n')}`
}

export function chart(samples) {
  const panels = ['node', 'isolated'].flatMap((place, row) =>
    Object.keys(WAYS).map((way, column) =>
      panel(samples, place, way, 16 + column * PANEL, 60 + row * 190),
    ),
  )
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 880 420" font-family="system-ui, sans-serif" font-size="13" fill="#111">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<text x="16" y="26">Times as fast as the best peer, on one thread and a log scale. Orange is slower.</text>
${panels.join('\n')}
</svg>
`
}
