import { mount, unmount } from 'svelte'
import { frameworkPage } from '../shared/framework-page.js'
import SqrtForm from './SqrtForm.svelte'

frameworkPage((target) => {
  const form = mount(SqrtForm, { target })
  return () => unmount(form)
})
