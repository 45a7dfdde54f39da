// The same job without Meanwhile, to compare with.
import { products } from '../shared/products.js'

self.onmessage = ({ data }: MessageEvent<number>) => self.postMessage(products(data))
