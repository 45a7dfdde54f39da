import { frameworkPage } from '../shared/framework-page.js'
import { mountReact } from '../shared/react-root.js'
import { SqrtForm } from './SqrtForm.js'

frameworkPage(() => mountReact(<SqrtForm />))
