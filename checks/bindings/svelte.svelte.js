import { flushSync, mount as mountComponent, unmount } from 'svelte'
import Page from './Page.svelte'
import Tray from './Tray.svelte'

export { SvelteMap as ReactiveMap } from 'svelte/reactivity'

export function reactive(value) {
  const state = $state(value)
  return state
}

export function effect(run) {
  $effect(run)
}

const mounter = (component) => (target, props) => {
  const mounted = mountComponent(component, { target, props })
  flushSync()
  return () => unmount(mounted)
}

export const mount = mounter(Page)
export const mountTray = mounter(Tray)
