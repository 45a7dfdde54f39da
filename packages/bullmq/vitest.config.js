import { defineConfig } from 'vitest/config'
import { ON_BUILDS } from '../../test-support/vitest.js'

export default defineConfig({ test: { ...ON_BUILDS, globalSetup: 'test/support/get-redis.js' } })
