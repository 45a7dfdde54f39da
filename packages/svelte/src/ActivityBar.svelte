<!-- @component A row of lights that shows work in hand. It needs `@meanwhile/core/styles.css`. -->
<script lang="ts">
  import { activityBarAttributes } from '@meanwhile/core/ui'
  import type { ActivityBarProps } from './props.js'

  const { active, label, count, color, interval, style, ...rest }: ActivityBarProps = $props()
  const { root, variables } = $derived(
    activityBarAttributes({ active, label, count, color, interval }),
  )
  const declarations = $derived(
    Object.entries(variables).map(([name, value]) => `${name}:${value};`),
  )
</script>

<div {...root} {...rest} style={declarations.join('') + (style ?? '') || undefined}>
  <span></span>
</div>
