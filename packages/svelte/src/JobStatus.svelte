<!-- @component A run's status text, time left and percent. It needs `@meanwhile/core/styles.css`. -->
<script lang="ts">
  import { jobStatusAttributes, quietRestarts } from '@meanwhile/core/ui'
  import type { JobStatusProps } from './props.js'

  const { state, words, ...rest }: JobStatusProps = $props()
  const { root, parts } = $derived(jobStatusAttributes({ state, words }))
  let element: HTMLElement
  $effect(() => quietRestarts(element))
</script>

<div bind:this={element} {...root} {...rest}>
  {#each parts as { id, attributes, text } (id)}<span {...attributes}>{text}</span>{/each}
</div>
