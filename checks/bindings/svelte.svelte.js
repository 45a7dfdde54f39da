import { flushSync, mount as mountComponent, unmount } from 'svelte'
import Page from './Page.svelte'

export { SvelteMap as ReactiveMap } from 'svelte/reactivity'

export function reactive(value) {
  const state = $state(value)
  return state
}

export function effect(run) {
  $effect(run)
}

export function mount(target, props) {
  const page = mountComponent(Page, { target, props })
  flushSync()
  return () => unmount(page)
}
