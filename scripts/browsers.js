// Finds and starts the browsers that tests and benchmarks run in.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const onPath = (...names) =>
  names.flatMap((name) => process.env.PATH.split(delimiter).map((folder) => join(folder, name)))

export const CHROMIUM_FLAGS = [
  '--no-first-run',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
  // Chromium refuses to start as root with its sandbox on.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
]

const FIREFOX_OFFLINE = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.trr.mode': 5,
  'app.update.disabledForTesting': true,
  'app.normandy.enabled': false,
  'browser.region.update.enabled': false,
  'browser.safebrowsing.malware.enabled': false,
  'browser.safebrowsing.phishing.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'dom.push.connection.enabled': false,
  'extensions.update.enabled': false,
  'media.gmp-manager.updateEnabled': false,
  'toolkit.telemetry.enabled': false,
}

export const BROWSERS = {
  chromium: {
    setting: 'CHROME_BIN',
    debian: ['chromium'],
    places: () => [
      ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
      chromium.executablePath(),
    ],
    command: (path, url, profile) => [
      path,
      '--headless',
      `--user-data-dir=${profile}`,
      ...CHROMIUM_FLAGS,
      url,
    ],
  },
  firefox: {
    setting: 'FIREFOX_BIN',
    debian: ['firefox-esr'],
    places: () => [
      ...onPath('firefox-esr', 'firefox'),
      '/Applications/Firefox.app/Contents/MacOS/firefox',
    ],
    command(path, url, profile) {
      const lines = Object.entries(FIREFOX_OFFLINE).map(
        ([key, value]) => `user_pref("${key}", ${value});`,
      )
      writeFileSync(join(profile, 'user.js'), lines.join('\n'))
      return [path, '--headless', '--no-remote', '--profile', profile, url]
    },
  },
  webkit: {
    setting: 'MINIBROWSER_BIN',
    debian: ['webkit2gtk-driver', 'xvfb', 'xauth'],
    places: () =>
      onPath('xvfb-run').some(existsSync)
        ? readdirSync('/usr/lib').flatMap((arch) =>
            ['4.1', '4.0'].map((api) => `/usr/lib/${arch}/webkit2gtk-${api}/MiniBrowser`),
          )
        : [],
    command: (path, url) => ['xvfb-run', '--auto-servernum', path, url],
  },
}

/** The path of a browser, or undefined. */
export const locate = (name) =>
  process.env[BROWSERS[name].setting] ?? BROWSERS[name].places().find(existsSync)

export function pathOf(name) {
  const path = locate(name)
  if (path) return path
  throw new Error(`No ${name} was found. Install it, or set ${BROWSERS[name].setting} to its path.`)
}

/** Opens a URL in a fresh profile. Returns a way to quit. */
export function launch(name, url) {
  const profile = mkdtempSync(join(tmpdir(), 'meanwhile-browser-'))
  const [command, ...args] = BROWSERS[name].command(pathOf(name), url, profile)
  // A process group of its own, so that its helpers can be ended with it.
  const detached = process.platform !== 'win32'
  const env = { ...process.env, XDG_CACHE_HOME: profile, XDG_DATA_HOME: profile }
  // Safari gives isolated pages a SharedArrayBuffer. WebKitGTK does only when told to.
  env.JSC_useSharedArrayBuffer = '1'
  const child = spawn(command, args, { stdio: 'ignore', detached, env })
  const exited = once(child, 'exit')
  return async () => {
    if (child.exitCode === null) process.kill(detached ? -child.pid : child.pid)
    await exited
    rmSync(profile, { recursive: true, force: true, maxRetries: 20 })
  }
}

/** Chromium under Playwright, for tests that click and type. */
export const drivenChromium = () =>
  chromium.launch({ executablePath: pathOf('chromium'), args: CHROMIUM_FLAGS })
