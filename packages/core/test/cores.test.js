import { nodeProcesses, nodeThreads } from '@meanwhile/core/node'
import fs from 'node:fs'
import { afterEach, expect, test, vi } from 'vitest'
import { cpuQuota } from '../src/transports/node/cores.ts'

const ROOT = '/sys/fs/cgroup'

const v1 = (quota) => ({
  '/proc/self/cgroup': '5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n0::/\n',
  [`${ROOT}/cpu/cpu.cfs_quota_us`]: `${quota}\n`,
  [`${ROOT}/cpu/cpu.cfs_period_us`]: '100000\n',
})
const v2 = (max) => ({ '/proc/self/cgroup': '0::/\n', [`${ROOT}/cpu.max`]: `${max} 100000\n` })
const nested = {
  '/proc/self/cgroup': '0::/pod/app\n',
  [`${ROOT}/pod/cpu.max`]: '300000 100000\n',
  [`${ROOT}/pod/app/cpu.max`]: '800000 100000\n',
}

const readerOf = (files) => (path) => {
  if (path in files) return files[path]
  throw new Error('ENOENT')
}

afterEach(() => vi.restoreAllMocks())

test('the CPU quota is read from either version of control groups', () => {
  const machines = [v1(250_000), v1(-1), v2(50_000), v2('max'), nested, {}]
  const quotas = machines.map((files) => cpuQuota(readerOf(files)))
  expect(quotas).toEqual([2.5, Infinity, 0.5, Infinity, 3, Infinity])
})

test('a quota of half a core makes the default size 1', () => {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('linux')
  vi.spyOn(fs, 'readFileSync').mockImplementation(readerOf(v2(50_000)))
  expect([nodeThreads('a.js').cores, nodeProcesses('a.js').cores]).toEqual([1, 1])
})
