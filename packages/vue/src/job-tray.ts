import type { ListedRun } from '@meanwhile/core/runs'
import { mountTray, trayAttributes, trayRowAttributes } from '@meanwhile/core/ui'
import type { JobTrayProps, MountedTray, TrayPanel } from '@meanwhile/core/ui'
import { defineComponent, h, onMounted, onUnmounted, onUpdated, shallowRef } from 'vue'
import type { DefineSetupFnComponent, EmitsOptions, SetupContext, SlotsType } from 'vue'
import { ActivityBar, ProgressBar } from './components.js'

/** `row` gives what a row holds, in place of the title, bar, status and buttons. */
type TraySlots = SlotsType<{ row?: (props: { run: ListedRun }) => unknown }>

/** A component of its own, so that a run which has not changed is not rendered again. */
function Row({ run, words }: { run: ListedRun } & Pick<JobTrayProps, 'words'>) {
  const { bar, status, parts, links, buttons } = trayRowAttributes(run, words)
  return h('li', [
    h('b', { dir: 'auto' }, run.title),
    h(ProgressBar, bar),
    h(
      'div',
      status,
      parts.map(({ attributes, text }) => h('span', attributes, text)),
    ),
    links.map(({ attributes, text }) => h('a', attributes, text)),
    buttons.map(({ id, attributes, text, act }) =>
      h('button', { ...attributes, key: id, onClick: act }, text),
    ),
  ])
}

/** A button that opens a list of runs. It needs `styles.css` and `tray.css` from `@meanwhile/core`. */
export const JobTray: DefineSetupFnComponent<JobTrayProps, EmitsOptions, TraySlots> =
  /* @__PURE__ */ defineComponent(
    (props: JobTrayProps, { slots }: SetupContext<EmitsOptions, TraySlots>) => {
      const element = shallowRef<HTMLElement>()
      const panel = shallowRef<TrayPanel>()
      let mounted: MountedTray | undefined
      onMounted(() => {
        mounted = mountTray(element.value!, (next) => (panel.value = next))
        mounted.update(props, panel.value)
      })
      onUpdated(() => mounted?.update(props, panel.value))
      onUnmounted(() => mounted?.unmount())
      const rowOf = (run: ListedRun) =>
        slots.row
          ? h('li', { key: run.id }, slots.row({ run }) as never)
          : h(Row, { key: run.id, run, words: props.words })
      return () => {
        const tray = trayAttributes(props, panel.value)
        const toggle = () => (panel.value = tray.toggled)
        return h('div', { ...tray.root, ref: element }, [
          h('button', { ...tray.button, onClick: toggle }, [
            h(ActivityBar, tray.activity),
            tray.count,
          ]),
          tray.isOpen &&
            h('div', tray.panel, [tray.empty, h('ul', tray.list, tray.rows.map(rowOf))]),
          h('div', tray.announcement),
        ])
      }
    },
    { name: 'JobTray', props: ['runs', 'words'] },
  )
