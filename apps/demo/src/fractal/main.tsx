import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { pool } from './pool.js'
import { Fractal } from './Fractal.js'

mountReact(<Fractal />)
showChannel(pool)
