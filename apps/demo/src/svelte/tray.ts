import { mount } from 'svelte'
import { element } from '../shared/page.js'
import HeaderTray from './HeaderTray.svelte'

mount(HeaderTray, { target: element('#tray') })
