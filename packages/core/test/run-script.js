import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { text } from 'node:stream/consumers'

export const jobsUrl = new URL('./contract/workers/jobs.js', import.meta.url)

/** Starts a Node program that has the library's exports and `file` in scope. */
export function startScript(body, beforeImports = '', options = {}) {
  const source = `
    ${beforeImports}
    const { Controller, createPool, parallel } = await import('@meanwhile/core')
    const { nodeProcesses, nodeThreads } = await import('@meanwhile/core/node')
    const file = new URL(${JSON.stringify(jobsUrl)})
    ${body}`
  return spawn(process.execPath, ['--input-type=module', '-e', source], {
    cwd: import.meta.dirname,
    timeout: 120_000,
    ...options,
  })
}

export async function runScript(body, beforeImports) {
  const child = startScript(body, beforeImports)
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'exit'),
  ])
  return { stdout: stdout.trim(), stderr, code }
}
