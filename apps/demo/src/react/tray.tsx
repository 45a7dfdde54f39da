import { JobTray, useRuns } from '@meanwhile/react'
import { liveServer } from '../server/server.js'
import { mountReact } from '../shared/react-root.js'

const Tray = () => <JobTray runs={useRuns(liveServer)} />

mountReact(<Tray />, '#tray')
