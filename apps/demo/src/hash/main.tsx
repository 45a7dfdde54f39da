import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { thread } from './thread.js'
import { HashForm } from './HashForm.js'

mountReact(<HashForm />)
showChannel(thread)
