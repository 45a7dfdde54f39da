// To render 200 rows at once would stall the page. So the first few are always up to date, and the
// others catch up a few in each frame.
import type { ListedRun } from '../runs/listed-run.js'

/**
 * A tray's one piece of state, which is undefined while it is closed. By id, it has each later row as
 * that was last rendered, with the one that has waited longest first.
 */
export type TrayPanel = ReadonlyMap<string, ListedRun> | undefined

const AT_ONCE = 20

/** The rows to render now. A run that has left the list is gone at once. */
export const rowsOf = (runs: readonly ListedRun[], panel: TrayPanel): ListedRun[] =>
  runs.flatMap((run, at) => (at < AT_ONCE ? run : (panel?.get(run.id) ?? [])))

/** Gives the panel for the next frame, or nothing if no row is behind. */
export function nextPanel(runs: readonly ListedRun[], panel: NonNullable<TrayPanel>): TrayPanel {
  const latest = new Map(runs.map((run) => [run.id, run]))
  const next = new Map([...panel].filter(([id]) => latest.has(id)))
  const missing = runs.filter(({ id }) => !next.has(id))
  const changed = [...next.keys()].map((id) => latest.get(id)!)
  const behind = [...missing, ...changed].filter((run) => next.get(run.id) !== run)
  for (const run of behind.slice(0, AT_ONCE)) {
    next.delete(run.id)
    next.set(run.id, run)
  }
  return behind.length && runs.length > AT_ONCE ? next : undefined
}
