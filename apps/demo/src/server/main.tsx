import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { Place } from './Place.js'
import { thread } from './thread.js'

mountReact(<Place />)
showChannel(thread)
