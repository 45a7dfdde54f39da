<!-- @component A button that opens a list of runs. It needs `styles.css` and `tray.css` from `@meanwhile/core`. -->
<script lang="ts">
  import { mountTray, trayAttributes, trayRowAttributes } from '@meanwhile/core/ui'
  import type { MountedTray, TrayPanel } from '@meanwhile/core/ui'
  import ActivityBar from './ActivityBar.svelte'
  import ProgressBar from './ProgressBar.svelte'
  import type { JobTrayProps } from './props.js'

  const { runs, words, row, ...rest }: JobTrayProps = $props()
  let panel = $state.raw<TrayPanel>()
  const tray = $derived(trayAttributes({ runs, words }, panel))
  let element: HTMLElement
  let mounted: MountedTray
  $effect(() => {
    mounted = mountTray(element, (next) => (panel = next))
    return mounted.unmount
  })
  $effect(() => mounted.update({ runs, words }, panel))
</script>

<div bind:this={element} {...tray.root} {...rest}>
  <button {...tray.button} onclick={() => (panel = tray.toggled)}>
    <ActivityBar {...tray.activity} />{tray.count}
  </button>
  {#if tray.isOpen}
    <div {...tray.panel}>
      {tray.empty}
      <ul {...tray.list}>
        {#each tray.rows as run (run.id)}
          <li>
            {#if row}
              {@render row(run)}
            {:else}
              {@const { bar, status, parts, links, buttons } = trayRowAttributes(run, words)}
              <b dir="auto">{run.title}</b>
              <ProgressBar {...bar} />
              <div {...status}>
                {#each parts as { id, attributes, text } (id)}<span {...attributes}>
                    {text}
                  </span>{/each}
              </div>
              {#each links as { attributes, text }, at (at)}<a {...attributes}>{text}</a>{/each}
              {#each buttons as { id, attributes, text, act } (id)}
                <button {...attributes} onclick={act}>{text}</button>
              {/each}
            {/if}
          </li>
        {/each}
      </ul>
    </div>
  {/if}
  <div {...tray.announcement}></div>
</div>
