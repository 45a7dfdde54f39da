// Compiled with neither DOM nor Node types, and with the library's declarations checked.
export * as core from '@meanwhile/core'
export * as testing from '@meanwhile/core/testing'
export * as worker from '@meanwhile/core/worker'
