import { createApp } from 'vue'
import HeaderTray from './HeaderTray.vue'

createApp(HeaderTray).mount('#tray')
