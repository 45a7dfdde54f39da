import { answerBare } from '../work.js'

self.onmessage = ({ data }) => answerBare(data, self)
