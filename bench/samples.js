/** Of an even count, the mean of the middle two, so that neither a rate nor a time is flattered. */
function median(values) {
  const sorted = values.toSorted((a, b) => a - b)
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2
}

/** Every sample of a run, by [place, measure, threads, contender]. */
export class Samples {
  #byKey = new Map()

  add(key, value) {
    this.#byKey.set(key.join(), [...(this.#byKey.get(key.join()) ?? []), value])
  }

  /** The median and the range, of one field if the samples are objects. */
  of(key, field) {
    const values = this.#byKey.get(key.join())?.map((value) => (field ? value[field] : value))
    return values && { median: median(values), min: Math.min(...values), max: Math.max(...values) }
  }
}

export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en')

export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`

export function withSpread(stat) {
  if (!stat) return ''
  const spread = stat.min < stat.max ? ` (${figure(stat.min)}–${figure(stat.max)})` : ''
  return figure(stat.median) + spread
}

export const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
