import { posix } from 'node:path'
import { process } from './own-process.js'

/**
 * The cores that this process may use. Node's own count ignores a container's CPU quota before libuv
 * 1.49, as in all of Node 20, and some later versions ignore one that is under a whole core.
 */
export function usableCores(): number {
  const { readFileSync } = process.getBuiltinModule('node:fs')
  const { availableParallelism } = process.getBuiltinModule('node:os')
  // Deno would ask for a permission to read the files.
  const canRead = process.platform === 'linux' && !process.versions.deno
  const quota = canRead ? cpuQuota((path) => readFileSync(path, 'utf8')) : Infinity
  return Math.min(availableParallelism(), Math.max(Math.floor(quota), 1))
}

/** The tightest quota, in cores, of this process's control group and of those above it. */
export function cpuQuota(readFile: (path: string) => string): number {
  function read(...parts: string[]) {
    try {
      return readFile(posix.join(...parts))
    } catch {
      return ''
    }
  }
  const groups = read('/proc/self/cgroup')
  const v1 = /^\d+:(?:\w+,)*cpu(?:,\w+)*:(.*)$/m.exec(groups)?.[1]
  let least = Infinity
  // A container often sees its own group at the root, whatever path it is told.
  for (let group = v1 ?? /^0::(.*)$/m.exec(groups)?.[1] ?? '/'; ; group = posix.dirname(group)) {
    const [quota, period] = v1
      ? ['quota', 'period'].map((name) => read('/sys/fs/cgroup/cpu', group, `cpu.cfs_${name}_us`))
      : read('/sys/fs/cgroup', group, 'cpu.max').split(' ')
    // No limit is -1 in version 1, and "max" in version 2.
    const cores = Number(quota) / Number(period)
    if (cores > 0) least = Math.min(least, cores)
    if (group === posix.dirname(group)) return least
  }
}
