import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readdirSync, writeFileSync } from 'node:fs'
import { rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import which from 'which'

const onPath = (...names) => names.map((name) => which.sync(name, { nothrow: true })).find(Boolean)
const orIfExists = (...paths) => paths.find((path) => existsSync(path))

/** Nothing listens here, so what a browser sends through this proxy goes nowhere. Loopback bypasses it. */
const DEAD_PROXY = { host: '127.0.0.1', port: 9 }

export const QUIET_CHROMIUM = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-gpu',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

const FIREFOX_PREFERENCES = {
  'network.proxy.type': 1,
  'network.proxy.http': DEAD_PROXY.host,
  'network.proxy.http_port': DEAD_PROXY.port,
  'network.proxy.ssl': DEAD_PROXY.host,
  'network.proxy.ssl_port': DEAD_PROXY.port,
  'network.proxy.failover_direct': false,
  'network.proxy.allow_bypass': false,
  'network.dns.disabled': true,
  'network.trr.mode': 5,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.manage-offline-status': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.shell.checkDefaultBrowser': false,
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
}

/** `.ci/run` installs there what Debian 12 lacks. */
const CACHE = join(import.meta.dirname, '../.cache')
const WEBKIT_ROOT = join(CACHE, 'webkit')
const IN_WEBKIT_ROOT = join(import.meta.dirname, '../../.ci/in-webkit-root')

function findMiniBrowser(root = '/') {
  if (!onPath('xvfb-run')) return undefined
  const lib = join(root, 'usr/lib')
  const folders = [join(root, 'usr/libexec'), ...readdirSync(lib).map((name) => join(lib, name))]
  return orIfExists(...folders.flatMap((f) => ['4.1', '4.0'].map((v) => `${f}/webkit2gtk-${v}/MiniBrowser`)))
}

export const chromium = {
  name: 'Chromium',
  packages: 'chromium',
  variable: 'BELAY_CHROMIUM',
  find: () =>
    onPath('chromium', 'chromium-browser', 'google-chrome') ??
    orIfExists('/Applications/Google Chrome.app/Contents/MacOS/Google Chrome'),
  command: (path, profile, url) => [
    path,
    '--headless',
    ...QUIET_CHROMIUM,
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--remote-debugging-port=0', // Keeps a headless browser open.
    `--user-data-dir=${profile}`,
    url,
  ],
}

/** It keeps a failed import, so Belay takes another path in it. */
export const oldFirefox = {
  name: 'Firefox ESR',
  initial: 'E',
  packages: 'firefox-esr',
  variable: 'BELAY_FIREFOX_ESR',
  find: () => onPath('firefox-esr'),
  command(path, profile, url) {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});`,
    )
    writeFileSync(join(profile, 'user.js'), lines.join('\n'))
    return [path, '--headless', '--no-remote', '--profile', profile, url]
  },
}

const isCurrent = (path) => path && parseInt(/\d+/.exec(execFileSync(path, ['--version']))) >= 155

export const firefox = {
  ...oldFirefox,
  name: 'Firefox',
  initial: 'F',
  advice: 'Install version 155 or later, for example with ".ci/install-firefox"',
  variable: 'BELAY_FIREFOX',
  find: () =>
    [
      orIfExists(join(CACHE, 'firefox/bin/firefox')),
      onPath('firefox'),
      orIfExists('/Applications/Firefox.app/Contents/MacOS/firefox'),
    ].find(isCurrent),
}

/** Debian 12's. Like Safari before 26.2, it asks again for a failed import. */
export const oldWebkit = {
  name: 'WebKit 2.50',
  initial: 'w',
  packages: 'webkit2gtk-driver xvfb xauth',
  variable: 'BELAY_OLD_WEBKIT',
  find: findMiniBrowser,
  command: (path, profile, url) => [
    'xvfb-run',
    '--auto-servernum',
    // The current one finds no key of the display from inside its own root.
    '--server-args=-ac -nolisten tcp -screen 0 1280x1024x24',
    ...(path.startsWith(WEBKIT_ROOT) ? [IN_WEBKIT_ROOT, path.slice(WEBKIT_ROOT.length)] : [path]),
    `--proxy=http://${DEAD_PROXY.host}:${DEAD_PROXY.port}`,
    '--ignore-host=127.0.0.1',
    url,
  ],
}

/** Like current Safari, it keeps a failed import. */
export const webkit = {
  ...oldWebkit,
  name: 'WebKit',
  initial: 'W',
  advice: 'Install WebKitGTK 2.52 or later and xvfb, for example with ".ci/install-webkit"',
  variable: 'BELAY_WEBKIT',
  find: () => (existsSync(join(WEBKIT_ROOT, 'ready')) ? findMiniBrowser(WEBKIT_ROOT) : undefined),
}

/** It keeps a failed import, and a failed preload. */
export const oldChromium = {
  ...chromium,
  name: 'Chromium 150',
  initial: 'c',
  advice: 'Install a version before 156, for example with ".ci/install-old-chromium"',
  variable: 'BELAY_OLD_CHROMIUM',
  find: () => orIfExists(join(CACHE, 'old-chromium/usr/lib/chromium/chromium')),
}

/** Those that play everything. */
export const engines = [chromium, firefox, oldFirefox, webkit]

/** These differ only in what they make of a failed import, so they play only the faults about loading. */
export const olderEngines = [oldChromium, oldWebkit]

export const pathOf = (engine) => process.env[engine.variable] || engine.find()

/** Whether an engine's tests can run. If not, it says how to install the engine, and in CI it throws. */
export function isInstalled(engine) {
  if (pathOf(engine)) return true
  const how = engine.advice ?? `Run "apt-get install ${engine.packages}"`
  const advice = `${engine.name} is not installed. ${how}, or set ${engine.variable}.`
  if (process.env.CI === 'true') throw new Error(advice)
  process.stderr.write(`Skipped: ${advice}\n`)
  return false
}

/** After a crash, some of the group's processes may be left, or none. */
function endGroup(pid) {
  try {
    process.kill(-pid, 'SIGTERM')
  } catch (error) {
    if (error.code !== 'ESRCH') throw error
  }
}

/** Opens a URL in a browser with a new profile. Returns a function that ends it. `onCrash` is called if it ends before that. */
export function launch(engine, url, onCrash = () => {}) {
  const profile = mkdtempSync(join(tmpdir(), 'belay-profile-'))
  const [command, ...args] = engine.command(pathOf(engine), profile, url)
  const homes = { HOME: profile, TMPDIR: profile, XDG_CACHE_HOME: profile, XDG_DATA_HOME: profile }
  const env = { ...process.env, ...homes, ...engine.env, MOZ_CRASHREPORTER_DISABLE: '1' }
  // In a process group of its own, so that its helper processes end with it.
  const browser = spawn(command, args, { detached: true, stdio: 'ignore', env })
  const exited = once(browser, 'exit')
  browser.on('exit', onCrash)
  return async () => {
    browser.off('exit', onCrash)
    endGroup(browser.pid)
    await exited
    await rm(profile, { recursive: true, force: true, maxRetries: 10 })
  }
}
