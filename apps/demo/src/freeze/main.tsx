import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { thread } from '../sqrt/thread.js'
import { FreezeTest } from './FreezeTest.js'

mountReact(<FreezeTest />)
showChannel(thread)
