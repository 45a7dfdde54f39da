import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { pool } from '../sqrt/pool.js'
import { FreezeTest } from './FreezeTest.js'

mountReact(<FreezeTest />)
showChannel(pool)
