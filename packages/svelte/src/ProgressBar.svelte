<!-- @component A bar for a known or unknown percent. It needs `@meanwhile/core/styles.css`. -->
<script lang="ts">
  import { progressBarAttributes } from '@meanwhile/core/ui'
  import type { ProgressBarProps } from './props.js'

  const { percent, label, status, valueText, ...rest }: ProgressBarProps = $props()
  const { root, track, fill } = $derived(
    progressBarAttributes({ percent, label, status, valueText }),
  )
</script>

<div {...root} {...rest}><svg {...track}><rect {...fill} /></svg></div>
