/** Belay wraps `fetch` and XHR to see the user's writes. The app's requests have to behave as in its twin. */
import { text } from 'node:stream/consumers'
import { describe, expect, test } from 'vitest'
import { send } from '../support/http.js'
import { inEveryEngine } from '../support/remote-suite.js'
import { AGENT } from '../support/remote.js'
import { builtTwins, HTML, PRELUDE } from './twins.js'

const twins = builtTwins({
  'index.html': HTML,
  'Part.js': 'export default () => null',
  'client.js': 'export const captured = fetch',
  'main.js': `
    import { captured } from './client.js'
    import * as Sentry from '@sentry/react'
    import { FetchInterceptor } from '@mswjs/interceptors/fetch'
    ${PRELUDE}
    Object.assign(window, { captured, Sentry, FetchInterceptor, Part: lazy(() => import('./Part.js')) })`,
})

/** Each runs in the page, just after a click. */
const USES = {
  'a rejection that nobody handles': async () => {
    const heard = []
    addEventListener('unhandledrejection', ({ reason }) => heard.push(reason.name))
    fetch('/drop', { method: 'POST' })
    fetch('/drop', { method: 'POST' }).catch(() => {})
    await new Promise((resolve) => setTimeout(resolve, 1500))
    return heard
  },
  'an answer that is streamed': async () => {
    const reader = (await fetch('/stream', { method: 'POST' })).body.getReader()
    return new TextDecoder().decode((await reader.read()).value).length > 0
  },
  'an abort': () => {
    const controller = new AbortController()
    const answer = fetch('/stream', { method: 'POST', signal: controller.signal })
    controller.abort()
    return answer.catch(({ name }) => name)
  },
  'a Request with a body': async () =>
    (await fetch(new Request('/echo', { method: 'PUT', body: 'text' }))).status,
  'wrong arguments': () =>
    Promise.all(
      [fetch(), fetch('/echo', { method: 'POST', mode: 5 })].map((each) => each.catch(({ name }) => name)),
    ),
  'its own fields': () => [fetch.name, fetch.length, XMLHttpRequest.prototype.open.length],
  'a client that took fetch as it loaded': () => window.captured === fetch,
  'a synchronous XHR': () => {
    const request = new XMLHttpRequest()
    request.open('POST', '/echo', false)
    request.send('text')
    return request.responseText
  },
  "Sentry's wrapper": async () => {
    const crumbs = []
    const transport = () => ({ send: async () => ({}), flush: async () => true })
    window.Sentry.init({
      dsn: `http://key@${location.host}/1`,
      transport,
      beforeBreadcrumb: (crumb) => (crumbs.push(crumb), crumb),
    })
    const body = await (await fetch('/echo', { method: 'POST', body: 'text' })).text()
    return [body, crumbs.filter(({ category }) => category === 'fetch').map(({ data }) => data.method)]
  },
  "MSW's wrapper": async () => {
    const interceptor = new window.FetchInterceptor()
    interceptor.apply()
    interceptor.on('request', ({ request, controller }) => {
      if (request.url.endsWith('mocked')) controller.respondWith(new Response('mock'))
    })
    const post = async (path) => (await fetch(path, { method: 'POST', body: 'text' })).text()
    const bodies = [await post('/mocked'), await post('/echo')]
    interceptor.dispose()
    return [...bodies, await post('/mocked')]
  },
}

const RIGHT = {
  'a rejection that nobody handles': ['TypeError'],
  'an answer that is streamed': true,
  'an abort': 'AbortError',
  'a Request with a body': 200,
  'wrong arguments': ['TypeError', 'TypeError'],
  'its own fields': ['fetch', 1, 2],
  'a client that took fetch as it loaded': true,
  'a synchronous XHR': 'text',
  "Sentry's wrapper": ['text', ['POST']],
  "MSW's wrapper": ['mock', 'text', 'text'],
}

async function answer(response, path) {
  if (path === '/drop') return response.socket.resetAndDestroy()
  if (path !== '/stream') return send(response, 200, await text(response.req))
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: first\n\n')
}

inEveryEngine((engine) => {
  async function run(site, use, onTestFinished) {
    site.onPost = answer
    const tab = engine.browser.open(site.url)
    onTestFinished(tab.close)
    await expect.poll(() => tab.screens).toEqual(['home'])
    return tab.evaluate(`() => (document.body.click(), (${use})())`)
  }

  describe.concurrent('with the one line and in its twin', () => {
    for (const [name, use] of Object.entries(USES))
      test(name, async ({ expect, onTestFinished }) => {
        const results = await twins.onBoth(
          { head: AGENT },
          (site) => run(site, use, onTestFinished),
          onTestFinished,
        )
        expect(results).toEqual({ line: RIGHT[name], twin: RIGHT[name] })
      })
  })
})
