<!-- @component A run's status text, time left and percent. It needs `@meanwhile/core/styles.css`. -->
<script lang="ts">
  import { jobStatusAttributes } from '@meanwhile/core/ui'
  import type { JobStatusProps } from './props.js'

  const { state, words, ...rest }: JobStatusProps = $props()
  const { root, parts } = $derived(jobStatusAttributes({ state, words }))
</script>

<div {...root} {...rest}>
  {#each parts as { id, attributes, text } (id)}<span {...attributes}>{text}</span>{/each}
</div>
