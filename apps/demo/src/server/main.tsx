import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { Place } from './Place.js'
import { pool } from './places.js'

mountReact(<Place />)
showChannel(pool)
