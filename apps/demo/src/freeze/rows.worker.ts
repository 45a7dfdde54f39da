import { expose } from '@meanwhile/core/worker'
import { products } from '../shared/products.js'

export const jobs = expose({ products: (count: number) => products(count) })
