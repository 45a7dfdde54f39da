import { redisProgram } from '../../../../scripts/redis.js'

/** Gets Redis once, ahead of the test files, or stops with one clear message. */
export const setup = () => void redisProgram()
