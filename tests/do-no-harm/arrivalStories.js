/** What a user of `arrival-app` does around a deploy, and how that has to end. */
import { setTimeout as sleep } from 'node:timers/promises'
import { faults } from '../support/site.js'

const REPORT = /Report.*js$/

const inBothModes = (story) => [story, { ...story, name: `${story.name}, in data mode`, isDataMode: true }]

/** `act` runs after the deploy. `hold` is the reason and the control. */
const offered = (name, hold, act, more) => ({
  name: `the reload is offered to a user who ${name}`,
  async play(tools) {
    tools.deploy()
    await act(tools.user, tools)
    await tools.isOffered(...hold)
  },
  ...more,
})

/** `writes` have to have arrived by then. */
const reloaded = (name, act, { writes = [], ...more } = {}) => ({
  name: `the page reloads once for a user who ${name}`,
  async play(tools) {
    tools.deploy()
    await act(tools.user, tools)
    await tools.reloads()
    tools.expect(tools.writes.filter((path) => path !== '/poll')).toEqual(writes)
  },
  ...more,
})

const clicks =
  (...ids) =>
  async (user) => {
    for (const id of ids) await user.click(id)
  }

const typesAnd =
  (field, ...ids) =>
  async (user) => {
    await user.type(field, 'Ada')
    await clicks(...ids)(user)
  }

const dragsAnd = (surface, id) => (user) => user.drag(surface).then(() => user.click(id))

const IN_USE = ['in-use', undefined]
const NAME = ['input', 'input#name']
const CHAT = ['input', 'input#chat']

const POLLING = { script: "setInterval(() => fetch('/poll', { method: 'POST' }), 200)" }

const onThePage = [
  offered('has filled a cart by plain buttons, and opens Help', IN_USE, clicks('cart', 'cart', 'help')),
  offered('has drawn on a canvas, and opens Help', IN_USE, dragsAnd('page-canvas', 'help')),
  offered('has typed, and opens Help', NAME, typesAnd('name', 'help')),
  offered(
    'has typed at step 1, is at step 2, and opens Help',
    IN_USE,
    typesAnd('name', 'next-eager', 'help'),
  ),
  offered('scrolls until a decoration loads', IN_USE, (user) => user.scroll('feed')),
  offered('scrolls while a scroll spy changes the path', IN_USE, (user) => user.scroll('spy')),
]

const onArrival = [
  ...inBothModes(reloaded('half fills a form, and follows a link', typesAnd('name', 'to-report'))),
  ...inBothModes(offered("types, and presses a wizard's Next", NAME, typesAnd('name', 'next'), POLLING)),
  ...inBothModes(offered('has typed in the layout, and follows a link', CHAT, typesAnd('chat', 'to-report'))),
  reloaded('types, and logs in', typesAnd('name', 'log-in'), { writes: ['/login'] }),
  reloaded('has searched, and opens a page by a button', typesAnd('search', 'open')),
  reloaded('has drawn on the page that a link leaves', dragsAnd('page-canvas', 'to-report')),
  offered('has drawn in the layout, and follows a link', IN_USE, dragsAnd('canvas', 'to-report')),
  offered('has used a frame in the layout, and follows a link', IN_USE, clicks('frame', 'to-report')),
  offered('listens to audio, and follows a link', IN_USE, clicks('play', 'to-report')),
]

/** The route's file fails late, so that all of the user's actions come before the verdict. */
const slowly =
  (act) =>
  (user, { site }) => {
    site.fail(REPORT, faults.late(1800, faults.notFound), 1)
    return act(user)
  }

const followsLinkAnd = (pause, next) =>
  slowly(async (user) =>
    user.play(await user.pointAt('to-report'), 'click', 1, 'sleep', pause, await next(user)),
  )

const aClickOn = (id) => async (user) => [...(await user.pointAt(id)), 'click', 1]
const aScroll = async (user) => [...(await user.pointAt('text')), 'click', '--repeat', 3, '--delay', 20, 5]

const gestures = [
  reloaded(
    'double-clicks a tab that opens on mousedown',
    slowly(async (user) => user.play(await user.pointAt('tab'), 'click', '--repeat', 2, '--delay', 150, 1)),
  ),
  reloaded('follows a link while the wheel spins on', followsLinkAnd(0.1, aScroll)),
  reloaded('presses the same link again', followsLinkAnd(1.2, aClickOn('to-report'))),
  offered('follows a link, and scrolls later', IN_USE, followsLinkAnd(1.2, aScroll)),
  offered(
    'follows a link, and at once presses something else',
    IN_USE,
    followsLinkAnd(0.1, aClickOn('cart')),
  ),
]

const saves = (count) => Array.from({ length: count }, (_, index) => `/save/${index + 1}`)

const writes = [
  reloaded('clicks a button that makes five writes in turn', clicks('write'), { writes: saves(5) }),
  reloaded('submits a form that makes three writes', clicks('submit'), { writes: saves(3) }),
  reloaded('follows a link while a file uploads', clicks('upload', 'to-report'), { writes: ['/upload'] }),
  reloaded('follows a link while the app polls by POST', clicks('to-report'), POLLING),
]

/** The page loads during an outage of its chunk, and the site comes back with a new release. */
async function meetOutage({ site, sees, deploy, tab }, meanwhile) {
  site.isDown = true
  // With no action of the user's this is no navigation of theirs, so Belay does not wait for the site.
  await tab.evaluate(() => {
    history.pushState(null, '', '/report')
    dispatchEvent(new PopStateEvent('popstate'))
  })
  await sees('error')
  await meanwhile?.()
  deploy()
  site.isDown = false
}

const afterOutage = [
  {
    name: "the page reloads for a user who has only pressed the error screen's own button",
    async play(tools) {
      await meetOutage(tools)
      await tools.user.click('retry')
      await tools.reloads()
    },
  },
  {
    name: 'a background try reloads for a user who has done nothing since an outage',
    hasBelayBoundary: true,
    play: (tools) => meetOutage(tools).then(tools.reloads),
  },
  {
    name: 'a background try offers the reload to a user who has typed since',
    hasBelayBoundary: true,
    async play(tools) {
      await meetOutage(tools, () => tools.user.type('chat', 'Ada'))
      await tools.isOffered(...CHAT)
    },
  },
]

/** The user follows a link during an outage, and Belay has begun to wait for the site. */
async function beginWait({ site, user, expect, alertText }) {
  site.isDown = true
  await user.click('to-report')
  await expect.poll(alertText).toMatch(/Trying again/)
}

const duringOutage = [
  ...inBothModes({
    name: 'a stray click does not end the wait for the site, and typing ends it at once',
    needsPlugin: true,
    async play(tools) {
      const { user, tab, expect, alertText } = tools
      await beginWait(tools)
      await user.click('text')
      await sleep(300)
      expect([await alertText(), tab.screens]).toEqual([expect.stringMatching(/Trying again/), ['home']])
      await user.type('chat', 'Ada')
      await expect.poll(() => tab.screens, { timeout: 2000 }).toEqual(['home', 'error'])
      expect(await tab.evaluate(() => document.getElementById('chat').value)).toBe('Ada')
    },
  }),
]

const theReloadItself = [
  offered(
    'follows a link in data mode, on a static host with no rewrite',
    ['limit', undefined],
    (user, { site }) => (site.fail(/^\/report$/, faults.page(404, 'Not found')), user.click('to-report')),
    { isDataMode: true },
  ),
  ...inBothModes({
    name: 'typing in the layout while the new page is on its way stops the reload',
    async play({ site, user, tab, deploy, expect, isOffered }) {
      let isOnItsWay = false
      site.fail(/^\/report$/, (response, file) => {
        const isNavigation = response.req.headers['sec-fetch-mode'] === 'navigate'
        isOnItsWay ||= isNavigation
        faults.slow(isNavigation ? 3000 : 0)(response, file)
      })
      deploy()
      const toChat = await user.pointAt('chat')
      await user.click('to-report')
      await expect.poll(() => isOnItsWay).toBe(true)
      await user.play(toChat, 'click', 1, 'sleep', 0.2, 'type', 'Ada')
      await sleep(3000)
      await isOffered(...CHAT)
      expect(await tab.evaluate(() => document.getElementById('chat').value)).toBe('Ada')
    },
  }),
]

export const STORIES = [
  ...onThePage,
  ...onArrival,
  ...gestures,
  ...writes,
  ...duringOutage,
  ...afterOutage,
  ...theReloadItself,
]
