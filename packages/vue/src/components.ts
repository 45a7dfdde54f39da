import {
  activityBarAttributes,
  jobStatusAttributes,
  progressBarAttributes,
  quietRestarts,
} from '@meanwhile/core/ui'
import type { ActivityBarProps, JobStatusProps, ProgressBarProps } from '@meanwhile/core/ui'
import { defineComponent, h, shallowRef, watchPostEffect, type DefineSetupFnComponent } from 'vue'

/** A bar for a known or unknown percent. It needs `@meanwhile/core/styles.css`. */
export const ProgressBar: DefineSetupFnComponent<ProgressBarProps> =
  /* @__PURE__ */ defineComponent(
    (props: ProgressBarProps) => () => {
      const { root, track, fill } = progressBarAttributes(props)
      return h('div', root, h('svg', track, h('rect', fill)))
    },
    { name: 'ProgressBar', props: ['percent', 'label', 'status', 'valueText'] },
  )

/** A row of lights that shows work in hand. It needs `@meanwhile/core/styles.css`. */
export const ActivityBar: DefineSetupFnComponent<ActivityBarProps> =
  /* @__PURE__ */ defineComponent(
    (props: ActivityBarProps) => () => {
      const { root, variables } = activityBarAttributes(props)
      // An empty style would be rendered on a server, and a strict CSP reports even that.
      return h(
        'div',
        Object.keys(variables).length ? { ...root, style: variables } : root,
        h('span'),
      )
    },
    // As a Boolean, a bare `active` attribute means true.
    {
      name: 'ActivityBar',
      props: { active: Boolean, label: null, count: null, color: null, interval: null },
    },
  )

/** A run's status text, time left and percent. It needs `@meanwhile/core/styles.css`. */
export const JobStatus: DefineSetupFnComponent<JobStatusProps> = /* @__PURE__ */ defineComponent(
  (props: JobStatusProps) => {
    const element = shallowRef<HTMLElement>()
    watchPostEffect((onCleanup) => onCleanup(quietRestarts(element.value)))
    return () => {
      const { root, parts } = jobStatusAttributes(props)
      return h(
        'div',
        { ...root, ref: element },
        parts.map(({ attributes, text }) => h('span', attributes, text)),
      )
    }
  },
  { name: 'JobStatus', props: ['state', 'words'] },
)
