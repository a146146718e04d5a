import { setTimeout as sleep } from 'node:timers/promises'
import { NEXT_ALONE, NEXT_LINE, NEXT_OFFLINE } from '../tests/integrations/frameworks/nextLine.js'
import { buildRelease, serveRelease } from '../tests/integrations/frameworks/stacks.js'
import { launchChromium } from '../tests/support/chromium.js'
import { faults, startSite } from '../tests/support/site.js'
import { LINKS, timeFirstContent } from './first-content.js'
import { interleave, ms, printTable, ratio } from './report.js'

/** In milliseconds. Both subjects poll, so any one outage would end at a lucky moment for one of them. */
const OUTAGES = [600, 1300, 2100, 3400, 5500, 8900]

/** Runs in the page. It follows the link, and resolves to the time until the route shows. */
const openReport = () =>
  new Promise((resolve) => {
    const start = performance.now()
    new MutationObserver(() => {
      if (document.querySelector('.report')) resolve(performance.now() - start)
    }).observe(document.body, { subtree: true, childList: true })
    document.getElementById('report').click()
  })

/** The time of a navigation, less that of the outage in which it begins. */
async function timeNavigation(browser, target, outage = 0) {
  const site = await startSite(target)
  const page = await browser.newPage()
  await page.goto(site.url, { waitUntil: 'networkidle' })
  site.isDown = outage > 0
  site.fail(/./, faults.slow(30))
  const [time] = await Promise.all([
    page.evaluate(openReport),
    sleep(outage).then(() => (site.isDown = false)),
  ])
  await page.context().close()
  site.close()
  return { time: time - outage }
}

async function timeAfterOutages(browser, target) {
  let sum = 0
  for (const outage of OUTAGES) sum += (await timeNavigation(browser, target, outage)).time
  return { time: sum / OUTAGES.length }
}

export default async function next() {
  const servers = []
  for (const stack of [NEXT_ALONE, NEXT_OFFLINE, NEXT_LINE])
    servers.push(await serveRelease(stack, (await buildRelease(stack, 1)).root))
  const [alone, offline, line] = servers.map(({ target }) => target)
  const browser = await launchChromium()

  const rows = []
  async function compare(title, peer, rounds, measure) {
    const [theirs, ours] = await interleave([peer, line], rounds, measure)
    const peerName = peer === alone ? 'Next.js alone' : '`useOffline`'
    rows.push([title, peerName, ms(theirs.time), ms(ours.time), ratio(ours.time, theirs.time)])
  }

  try {
    await compare('Hydration on Slow 4G', alone, 5, (target) =>
      timeFirstContent(browser, target, LINKS['Slow 4G']),
    )
    await compare('A healthy navigation', alone, 21, (target) => timeNavigation(browser, target))
    await compare('From the end of an outage to the route', offline, 1, (target) =>
      timeAfterOutages(browser, target),
    )
  } finally {
    await browser.close()
    await Promise.all(servers.map(({ stop }) => stop()))
  }
  printTable('Next.js', ['Work', 'Peer', "The peer's time", 'With `withBelay`', 'Ratio'], rows)
}
