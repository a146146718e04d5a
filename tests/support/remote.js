/**
 * Drives any engine with no driver. A hub page takes commands over HTTP and keeps an iframe for each tab. An agent
 * in each tab talks to the hub by `postMessage`, so it can be reached while its own server is down.
 */
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { launch } from './engines.js'
import { listen, send } from './http.js'

function hub() {
  let sending = Promise.resolve()
  addEventListener('message', ({ data }) => {
    sending = sending.then(() => fetch('/event', { method: 'POST', body: JSON.stringify(data) }))
  })
  new EventSource('/commands').onmessage = ({ data }) => {
    const { tab, open, style, close, ...message } = JSON.parse(data)
    const frame = document.getElementById(tab)
    if (open)
      document.body.append(
        Object.assign(document.createElement('iframe'), {
          id: tab,
          name: tab,
          src: open,
          width: 120,
          height: 90,
          style,
        }),
      )
    else if (close) frame?.remove()
    else frame?.contentWindow.postMessage(message, '*')
  }
}

function agent() {
  const tell = (event) => parent.postMessage({ tab: window.name, ...event }, '*')
  tell({ loaded: true })
  addEventListener('message', async ({ source, data }) => {
    if (source !== parent) return
    try {
      tell({ call: data.call, result: await (0, eval)(data.code) })
    } catch (error) {
      tell({ call: data.call, failure: String(error) })
    }
  })
  let last
  new MutationObserver(() => {
    const screen = document.querySelector('[data-screen]')?.dataset.screen
    if (screen && screen !== last) tell({ screen: (last = screen) })
  }).observe(document, { subtree: true, childList: true, attributes: true })
}

/** For the `head` of each page that is driven. */
export const AGENT = `<script>(${agent})()</script>`

export async function until(isDone, ms, describe) {
  for (const deadline = Date.now() + ms; !(await isDone()); await sleep(20)) {
    if (Date.now() > deadline) throw new Error(`Gave up after ${ms} ms: ${describe()}`)
  }
}

export const untilControlled = (tab) =>
  until(
    () => tab.evaluate(() => !!navigator.serviceWorker.controller),
    20_000,
    () => 'no service worker took control',
  )

/** What a tab throws once its browser has gone. */
export const CRASHED = 'The browser crashed'

export async function startBrowser(engine) {
  const tabs = new Map()
  const calls = new Map()
  let commands
  let count = 0

  const server = await listen(async (request, response) => {
    if (request.url === '/commands') {
      commands = response.writeHead(200, { 'content-type': 'text/event-stream' })
      // WebKit's window outlives a crash of its network process.
      response.on('close', () => commands === response && restart())
      return commands.flushHeaders()
    }
    if (request.url === '/event') {
      const { tab, loaded, screen, call, result, failure } = JSON.parse(await text(request))
      if (loaded && tabs.has(tab)) tabs.get(tab).loads++
      if (screen) tabs.get(tab)?.screens.push(screen)
      if (call) calls.set(call, { result, failure })
    }
    send(response, 200, `<!doctype html><body><script>(${hub})()</script>`, { 'content-type': 'text/html' })
  })

  let quit
  async function start() {
    commands = undefined
    quit = launch(engine, server.origin, restart)
    await until(
      () => commands,
      60_000,
      () => `${engine.name} did not start`,
    )
  }

  /** Firefox 153 now and then aborts in its check of a frame's navigation, when some frames reload while others navigate. */
  function restart() {
    if (!commands) return
    process.stderr.write(`${engine.name} crashed, and is started again.\n`)
    tabs.clear()
    commands = undefined
    starting = quit().then(start)
  }

  let starting = start()
  function command(message) {
    starting.then(() => commands?.write(`data: ${JSON.stringify(message)}\n\n`))
  }
  const close = () =>
    starting.finally(() => {
      commands = undefined
      return quit().finally(server.close)
    })
  // After a failed start, `close` cleans up and then rejects with that error.
  await starting.catch(close)

  /** `style` is that of the tab's frame. */
  function open(url, style = '') {
    const id = `tab-${++count}`
    function seen() {
      if (!tabs.has(id)) throw new Error(CRASHED)
      return tabs.get(id)
    }
    const tab = {
      /** How many times a document has loaded. */
      get loads() {
        return seen().loads
      },
      /** Each value that `data-screen` has had, in order. */
      get screens() {
        return seen().screens
      },
      async evaluate(action, argument) {
        const call = ++count
        command({ tab: id, call, code: `(${action})(${JSON.stringify(argument)})` })
        await until(
          () => seen() && calls.has(call),
          15_000,
          () => `no answer to ${action}`,
        )
        const { result, failure } = calls.get(call)
        if (failure) throw new Error(failure)
        return result
      },
      click: (elementId) => tab.evaluate((name) => document.getElementById(name).click(), elementId),
      close: () => command({ tab: id, close: true }),
    }
    tabs.set(id, { loads: 0, screens: [] })
    command({ tab: id, open: url, style })
    return tab
  }

  return { open, close }
}
