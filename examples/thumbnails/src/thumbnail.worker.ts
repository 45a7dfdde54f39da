import { expose } from '@meanwhile/core/worker'
import sharp from 'sharp'

export const jobs = expose({
  async thumbnail({ from, to }: { from: string; to: string }) {
    try {
      await sharp(from).rotate().resize(200, 200, { fit: 'inside' }).toFile(to)
    } catch (error) {
      // A throw would cancel the other files.
      return `${from}: ${(error as Error).message}`
    }
  },
})
