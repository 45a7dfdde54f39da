import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { pool } from './pool.js'
import { CsvImport } from './CsvImport.js'

mountReact(<CsvImport />)
showChannel(pool)
