import { createApp, type Component } from 'vue'
import HeaderTray from './HeaderTray.vue'

createApp(HeaderTray as Component).mount('#tray')
