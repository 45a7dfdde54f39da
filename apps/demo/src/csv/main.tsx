import { showChannel } from '../shared/page.js'
import { mountReact } from '../shared/react-root.js'
import { thread } from './thread.js'
import { CsvImport } from './CsvImport.js'

mountReact(<CsvImport />)
showChannel(thread)
