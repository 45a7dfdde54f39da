import { expose } from '@meanwhile/core/worker'
import { makeStore } from '../stateful.js'

expose(makeStore)
