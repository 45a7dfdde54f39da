import './mocks-requests.js'
import { expose } from '@meanwhile/core/worker'
import { jobs } from '../jobs.js'

expose({ checkFor: jobs.checkFor, mock: (failures) => void (globalThis.failures = failures) })
