'use client'

import { watchRuns, type ListedRun, type RunServer } from '@meanwhile/core/runs'
import { useEffect, useState } from 'react'

const NONE: readonly ListedRun[] = []

/**
 * The runs that have a `title`, newest first: the page's own, its `lasting` ones, and the owner's on
 * `server`. On a server, and while hydrating, there are none.
 *
 * @example
 * return <JobTray runs={useRuns(server)} />
 */
export function useRuns(server?: RunServer): readonly ListedRun[] {
  const [list, setList] = useState({ server, runs: NONE })
  useEffect(() => watchRuns((runs) => setList({ server, runs }), server), [server])
  // Another server may be another owner's.
  return list.server === server ? list.runs : NONE
}
