/**
 * Where the handling of files joins a run. Each is set by the code that needs it, so a worker that
 * has no files ships none of that. A run is `never` here, since this folder knows of none.
 */
export const fileHooks: {
  /** Puts Files where the run's input names stored ones. */
  openInput?: (run: never) => void
  /** Whether a value holds such a File. */
  holdsStoredFile?: (value: unknown) => boolean
  /** Gives a promise of the result, if that has downloads to be read first. */
  readDownloads?: (result: unknown, run: never) => Promise<unknown> | undefined
} = {}
