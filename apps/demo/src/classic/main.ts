import { element, showChannel } from '../shared/page.js'
import { thread } from '../sqrt/thread.js'
import { ClassicForm } from './classic-form.js'

new ClassicForm(element('form'))
showChannel(thread)
