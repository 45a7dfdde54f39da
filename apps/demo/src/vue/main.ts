import { createApp, type Component } from 'vue'
import { frameworkPage } from '../shared/framework-page.js'
import SqrtForm from './SqrtForm.vue'

frameworkPage((target) => {
  const app = createApp(SqrtForm as Component)
  app.mount(target)
  return () => app.unmount()
})
