/** Real input in any engine. The browser gets a window on an X display of its own, and `xdotool` plays the user. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { isInstalled } from './engines.js'
import { startBrowser, until } from './remote.js'
import { mustRun } from './run.js'
import which from 'which'

const TOOLS = {
  name: 'xdotool, with Xvfb,',
  packages: 'xdotool xvfb',
  variable: 'BELAY_XDOTOOL',
  find: () => which.sync('Xvfb', { nothrow: true }) && which.sync('xdotool', { nothrow: true }),
}

export const hasDesktop = (engine) => isInstalled(engine) && isInstalled(TOOLS)

const WHOLE_WINDOW = 'position:fixed;inset:0;width:100%;height:100%;border:0;background:#fff'

const HEADLESS = /^(--headless|xvfb-run|--auto-servernum|--server-args)/

async function startDisplay() {
  const args = ['-displayfd', '1', '-ac', '-nolisten', 'tcp', '-noreset', '-screen', '0', '1024x768x24']
  const server = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] })
  const number = parseInt(await once(server.stdout, 'data'))
  return { DISPLAY: `:${number}`, stop: () => server.kill() && once(server, 'exit') }
}

/** Its tabs fill the window, so only one can be used at a time. */
export async function startDesktop(engine) {
  const { DISPLAY, stop } = await startDisplay()
  const command = (...args) => engine.command(...args).filter((word) => !HEADLESS.test(word))
  const browser = await startBrowser({ ...engine, command, env: { DISPLAY } })
  const play = (...words) =>
    mustRun(process.env[TOOLS.variable] ?? 'xdotool', words.flat().map(String), {
      env: { ...process.env, DISPLAY },
    })

  /** Where the page's corner is on the screen. It is known once the page has seen the pointer. */
  async function findCorner(tab) {
    await tab.evaluate(() =>
      addEventListener('mousemove', ({ screenX, screenY, clientX, clientY }) => {
        window.corner = [screenX - clientX, screenY - clientY]
      }),
    )
    let corner
    const look = async () => {
      await play('mousemove', 500, 450, 'mousemove', 510, 460)
      return (corner = await tab.evaluate(() => window.corner))
    }
    await until(look, 30_000, () => 'the page did not see the pointer')
    return corner
  }

  function open(url) {
    const tab = browser.open(url, WHOLE_WINDOW)
    let corner

    /** The words for `xdotool` that move the pointer to an element. */
    async function pointAt(id) {
      const [left, top] = await (corner ??= findCorner(tab))
      const middleOf = (name) => {
        const box = document.getElementById(name)?.getBoundingClientRect()
        return box?.width && [box.x + box.width / 2, box.y + box.height / 2]
      }
      let middle
      await until(
        async () => (middle = await tab.evaluate(middleOf, id)),
        20_000,
        () => `there is no #${id}`,
      )
      return ['mousemove', Math.round(left + middle[0]), Math.round(top + middle[1]), 'sleep', 0.05]
    }

    const user = {
      play,
      pointAt,
      click: async (id) => play(await pointAt(id), 'click', 1),
      async type(id, text) {
        await user.click(id)
        const hasFocus = (name) => document.activeElement.id === name
        await until(
          () => tab.evaluate(hasFocus, id),
          20_000,
          () => `#${id} did not get the focus`,
        )
        await play('type', text)
        // The keys have been sent, but a busy browser may not have handled them all.
        const valueOf = (name) => document.getElementById(name).value
        await until(
          async () => (await tab.evaluate(valueOf, id)).endsWith(text),
          20_000,
          () => `#${id} did not get the text`,
        )
      },
      drag: async (id) =>
        play(await pointAt(id), 'mousedown', 1, 'mousemove_relative', 12, 8, 'sleep', 0.05, 'mouseup', 1),
      scroll: async (id) => play(await pointAt(id), 'click', '--repeat', 3, '--delay', 40, 5),
    }
    return { tab, user }
  }

  return { open, close: () => browser.close().finally(stop) }
}
