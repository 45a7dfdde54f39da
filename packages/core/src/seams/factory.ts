// Types that carry what a worker file's factory makes and needs, from `expose` to `createPool`.
// Nothing here exists at run time.

declare const MADE: unique symbol
declare const SETUP: unique symbol

/** Stands for a job that exists only once its factory has run, and so cannot be called. */
export interface Made<Definition> {
  readonly [MADE]: Definition
}

/** Says what the pool's `setup` must give. */
export interface NeedsSetup<Setup> {
  readonly [SETUP]: (setup: Setup) => void
}
