import type { ForkOptions } from 'node:child_process'
import { process } from './own-process.js'

/** Flags that tell Node what to run would make a thread or child run that, and not its file. */
export const inheritedFlags = () =>
  process.execArgv.filter(
    (flag, at, all) =>
      !/^(-[ep]|-pe|--eval|--print|--input-type)(=|$)/.test(flag) &&
      !/^(-[ep]|-pe|--eval|--print|--input-type)$/.test(all[at - 1] ?? ''),
  )

const INSPECT = /(?<=^|\s)--inspect(-brk|-wait)?(?=$|[\s=])/g

/**
 * The flags and environment of a child. If it inherits a debugger's flag, it listens on a free port
 * and not on its parent's, and does not wait for a debugger that nobody knows to attach.
 */
export function childFlags({ execArgv, env: ownEnv }: ForkOptions) {
  const env = { ...(ownEnv ?? process.env) }
  const inherited = execArgv ? [] : inheritedFlags()
  const isInspected = [...inherited, env.NODE_OPTIONS].some((text) => text?.match(INSPECT))
  const withoutWait = (text: string) => text.replace(INSPECT, '--inspect')
  env.NODE_OPTIONS &&= withoutWait(env.NODE_OPTIONS)
  // Of several ports, the last counts.
  const port = isInspected ? ['--inspect-port=0'] : []
  return { env, execArgv: [...inherited.map(withoutWait), ...port, ...(execArgv ?? [])] }
}
