import { element, showChannel } from '../shared/page.js'
import { pool } from '../sqrt/pool.js'
import { ClassicForm } from './classic-form.js'

new ClassicForm(element('form'))
showChannel(pool)
