import { ownTimer } from '@meanwhile/core/internal'

/** A timer of the server's. It keeps no process alive, and one too long for a timer means never. */
export const later = (delay: number, callback: () => void): (() => void) =>
  delay < 2 ** 31 ? ownTimer(delay, callback, false) : () => {}
