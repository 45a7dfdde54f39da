import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import ts from 'typescript-eslint'

/** Imports in core point one way. Each folder lists the folders that it may not use. */
const LAYERS = {
  values: 'seams|protocol|controller|jobs|pool|worker|transports|ui',
  seams: 'protocol|controller|jobs|pool|worker|transports|ui',
  protocol: 'controller|jobs|pool|worker|transports|ui',
  worker: 'controller|jobs|pool|transports|ui',
  controller: 'protocol|jobs|pool|worker|transports|ui',
  jobs: 'protocol|pool|worker|transports|ui',
  pool: 'worker|transports|ui',
  ui: 'protocol|pool|worker|transports',
}

export default defineConfig(
  globalIgnores(['**/dist', '**/.svelte-kit', '**/syntax-error.js']),
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { 'no-unused-vars': ['error', { argsIgnorePattern: '^_' }] },
  },
  {
    files: ['**/*.{ts,tsx}'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      // An aborted run rejects with the signal's reason, whatever that is.
      '@typescript-eslint/only-throw-error': ['error', { allowThrowingAny: true }],
    },
  },
  Object.entries(LAYERS).map(([folder, above]) => ({
    files: [`packages/core/src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: [{ regex: `^\\.\\./(${above})/` }] }],
    },
  })),
)
