import { expose } from '@meanwhile/core/worker'

await new Promise((resolve) => setTimeout(resolve, 400))

expose({ echo: (value) => value })
expose({ second: () => 'from the second call' })
