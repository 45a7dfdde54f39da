import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { pool } from './pool.js'
import { HashForm } from './HashForm.js'

mountReact(<HashForm />)
showChannel(pool)
