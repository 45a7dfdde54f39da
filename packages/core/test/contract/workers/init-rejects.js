import { expose } from '@meanwhile/core/worker'

const init = () =>
  new Promise((_, reject) => setTimeout(reject, 20, new RangeError('the model is missing')))

init().then(() => expose({ echo: (value) => value }))
