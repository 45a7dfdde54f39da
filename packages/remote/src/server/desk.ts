import type { TraceContext } from '@meanwhile/core/internal'
import type { ServedFiles } from '../files/served-files.js'
import type { RunStore } from '../store/run-store.js'
import type { Settings } from './options.js'

/** What the orders of one request are carried out with. */
export interface Desk {
  readonly store: RunStore
  readonly settings: Settings
  readonly files: ServedFiles | undefined
  readonly owner: string
  readonly isClosing: () => boolean
  readonly trace?: TraceContext | undefined
  /** Those of the request's piece. */
  readonly bytes?: Uint8Array[] | undefined
}
