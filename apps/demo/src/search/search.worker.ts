import { expose } from '@meanwhile/core/worker'
import MiniSearch from 'minisearch'
import type { Product } from '../shared/products.js'

export const jobs = expose((products: Product[]) => {
  const index = new MiniSearch<Product>({ fields: ['name', 'city'] })
  index.addAll(products)
  const builtAt = new Date()

  return {
    search(text: string) {
      const hits = index.search(text, { prefix: true, fuzzy: 0.2, combineWith: 'AND' })
      const best = hits.slice(0, 8).map(({ id }) => products[id as number]!)
      return { best, count: hits.length, builtAt }
    },
    // Only so that the page has something to kill.
    hang() {
      for (;;);
    },
  }
})
