import { products } from '../shared/products.js'

/** 300,000 rows, of which 12 lack a field. */
export function sampleFile(): File {
  const lines = products(25_000).map(({ id, name, city }) =>
    id === 700 ? `${id},${name}\n` : `${id},${name},${city}\n`,
  )
  const block = new Blob([lines.join('')])
  return new File(['id,name,city\n', ...Array<Blob>(12).fill(block)], 'products.csv')
}
