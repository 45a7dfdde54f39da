import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { pool } from './pool.js'
import { Search } from './Search.js'

mountReact(<Search />)
showChannel(pool)
