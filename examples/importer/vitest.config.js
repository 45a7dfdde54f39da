import { defineConfig } from 'vitest/config'
import { SHARED } from '../../test-support/vitest.js'

export default defineConfig({ test: SHARED })
