import { parentPort } from 'node:worker_threads'
import { answerBare } from '../work.js'

parentPort.on('message', (message) => answerBare(message, parentPort))
