// Builds the example if it is out of date, and runs it from where the command was typed. The build
// says nothing unless it fails, since stdout is for the checksums alone.
import { spawnSync } from 'node:child_process'

const build = spawnSync('turbo run build --filter=@meanwhile/example-checksum', {
  shell: true,
  encoding: 'utf8',
})
if (build.status !== 0) {
  console.error(build.stdout, build.stderr)
  process.exit(1)
}
process.chdir(process.env.INIT_CWD ?? '.')
await import('./dist/main.js')
