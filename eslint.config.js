import js from '@eslint/js'
import { defineConfig, globalIgnores } from 'eslint/config'
import reactHooks from 'eslint-plugin-react-hooks'
import svelte from 'eslint-plugin-svelte'
import vue from 'eslint-plugin-vue'
import globals from 'globals'
import ts from 'typescript-eslint'
import { noCircles } from './scripts/no-circles.js'

/** Imports in core point one way. Each folder lists the folders that it may use. */
const BASE = 'errors|time|values|seams'
const LAYERS = {
  errors: 'errors',
  time: 'time',
  values: 'errors|time',
  seams: 'seams',
  protocol: BASE,
  worker: `${BASE}|protocol`,
  controller: BASE,
  jobs: `${BASE}|controller`,
  thread: `${BASE}|protocol|jobs`,
  pool: `${BASE}|protocol|jobs|thread`,
  saves: `${BASE}|protocol`,
  lasting: `${BASE}|protocol|jobs|saves`,
  runs: `${BASE}|controller|lasting|thread|worker`,
  ui: `${BASE}|controller|runs`,
  transports: `${BASE}|protocol|worker`,
}

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.svelte-kit',
    '**/.angular',
    '**/syntax-error.js',
    'packages/core/styles.d.ts',
  ]),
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
  // The starters are not installed here. Their tests type-check them where they are.
  { files: ['starters/**/*.{ts,tsx}'], extends: [ts.configs.disableTypeChecked] },
  {
    files: ['**/*.{jsx,tsx}', 'packages/react/**/*.ts', 'checks/bindings/{cases,react}.js'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  },
  { files: ['**/*.vue'], extends: [vue.configs['flat/essential']] },
  { files: ['**/*.svelte'], extends: [svelte.configs.recommended] },
  { files: ['**/*.{vue,svelte}'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['**/*.svelte.js', '**/*.svelte.test.js'],
    languageOptions: { globals: { $state: false, $effect: false } },
  },
  { files: ['checks/consumers/jest/*'], languageOptions: { globals: globals.jest } },
  {
    files: ['packages/core/src/transports/node/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        { name: 'process', message: 'A job may replace it. Import it from own-process.js.' },
      ],
    },
  },
  {
    files: ['packages/core/src/**'],
    // The public types of these two name each other.
    ignores: ['**/controller/{controller,client}.ts'],
    plugins: { local: { rules: { 'no-circles': noCircles } } },
    rules: { 'local/no-circles': 'error' },
  },
  Object.entries(LAYERS).map(([folder, allowed]) => ({
    files: [`packages/core/src/${folder}/**`],
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: `^(\\.\\./)+(?!\\.|(${allowed})/)` }] },
      ],
    },
  })),
)
