import { execa } from 'execa'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const ROOT = join(import.meta.dirname, '../..')
export const PACKAGES = ['core', 'react', 'vue', 'svelte', 'remote', 'bullmq']

/** Packs the built packages into a folder outside the workspace, where the tests work too. */
export async function setup({ provide }) {
  const scratch = mkdtempSync(join(tmpdir(), 'meanwhile-checks-'))
  for (const name of PACKAGES) {
    const cwd = join(ROOT, 'packages', name)
    await execa({
      cwd,
    })`pnpm pack --config.ignore-scripts=true --out ${join(scratch, `${name}.tgz`)}`
  }
  provide('scratch', scratch)
  return () => process.env.KEEP_SCRATCH || rmSync(scratch, { recursive: true, force: true })
}
