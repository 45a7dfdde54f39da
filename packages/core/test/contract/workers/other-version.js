import './from-the-future.js'
import { expose } from '@meanwhile/core/worker'

expose({ echo: (value) => value })
