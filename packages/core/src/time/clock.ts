/** The least time between two status updates. Just over a 60 Hz frame, so no frame gets two. */
export const FRAME_MS = 17

/** Looks `performance` up each time: a test's fake one, if kept, would stand still for ever after. */
export let now = () => performance.now()

/** For a worker's thread, where no test runs, and a job that fakes the clock must still see a cancel. */
export function keepClock(clock: () => number = performance.now.bind(performance)): void {
  now = clock
}
