/** The rule itself: the same steps on both builds, with real input. Set `BELAY_SEEDS` to play more random runs. */
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import fc from 'fast-check'
import { beforeAll, describe, test } from 'vitest'
import { launchChromium } from '../support/chromium.js'
import { chromium, isInstalled } from '../support/engines.js'
import { send } from '../support/http.js'
import { builtTwins, range } from './twins.js'

const SEEDS = range(Number(process.env.BELAY_SEEDS ?? 4)).map((index) => index + 1)

const button = (page, name) => page.getByRole('button', { name, exact: true })

/** A step on a control that is not there does nothing, as for a user. */
const ifThere = async (control, act) => (await control.count()) && act(control.first())

const press =
  (name) =>
  ({ page }) =>
    ifThere(button(page, name), (found) => found.click())

const follow =
  (path) =>
  ({ page }) =>
    page.getByRole('link', { name: `Go to ${path}`, exact: true }).click()

const typeIn =
  (label) =>
  ({ page }, index) =>
    ifThere(page.getByLabel(label), (field) => field.pressSequentially(`w${index};`))

const STEPS = {
  'go home': follow('/'),
  'go to the inbox': follow('/inbox'),
  'go to the archive': follow('/archive'),
  'type a letter': typeIn('Letter'),
  'type in the chat': typeIn('Chat'),
  'choose a file': ({ page }, index) =>
    ifThere(page.getByLabel('File'), (field) =>
      field.setInputFiles({ name: `w${index};`, mimeType: 'text/plain', buffer: Buffer.from('a') }),
    ),
  'choose a paper': ({ page }) => ifThere(page.getByText('Thick paper'), (option) => option.click()),
  send: press('Send'),
  preview: press('Preview'),
  edit: press('Edit'),
  help: press('Help'),
  post: press('Post'),
  'try again': press('Try again'),
  dismiss: press('Dismiss'),
  deploy: (tab) => tab.site.deploy(tab.releases[++tab.deploys]),
  outage: ({ site }) => (site.isDown = true),
  recover: ({ site }) => (site.isDown = false),
}

const MOST_DEPLOYS = 2

/** Deploys are likelier than the rest, and there are only so many releases. */
function randomSteps(seed) {
  const anyStep = fc.constantFrom(...Object.keys(STEPS), 'deploy', 'deploy', 'recover')
  let deploys = 0
  return fc
    .sample(anyStep, { seed, numRuns: 16, unbiased: true })
    .filter((step) => step !== 'deploy' || ++deploys <= MOST_DEPLOYS)
}

/** Waits until nothing is loading, through any reload. Gives the pieces of input that the app then holds. */
async function settle(page) {
  for (;;) {
    const look = () =>
      document.querySelector('main') &&
      !document.querySelector('[data-busy]') && [
        [...document.querySelectorAll('[data-kept]')].map(({ dataset }) => dataset.kept).join(),
      ]
    if (page.url().startsWith('chrome-error')) throw new Error("It landed on the browser's error page.")
    const kept = await page.evaluate(look).catch(() => undefined)
    if (kept) return kept[0].match(/w\d+;/g) ?? []
    await sleep(30)
  }
}

describe.runIf(isInstalled(chromium)).concurrent('with the one line and in its twin', () => {
  const twins = builtTwins(join(import.meta.dirname, 'app'), { count: MOST_DEPLOYS + 1 })
  let browser
  beforeAll(async () => {
    browser = await launchChromium()
    return () => browser.close()
  })

  /** Checks the rule after each step, and gives the tab with the one line. */
  async function play(steps, { expect, onTestFinished }) {
    const openTab = async (site, releases) => {
      const tab = { site, releases, page: await browser.newPage(), loads: 0, deploys: 0, cutOff: 0 }
      site.onPost = (response) =>
        setTimeout(() => (response.destroyed ? tab.cutOff++ : send(response, 200)), 1000)
      tab.page.on('domcontentloaded', () => tab.loads++)
      onTestFinished(() => tab.page.close())
      await tab.page.goto(site.url)
      await settle(tab.page)
      return tab
    }
    const { line, twin } = await twins.onBoth({}, openTab, onTestFinished)

    for (const [index, step] of steps.entries()) {
      const story = `after: ${steps.slice(0, index + 1).join(', ')}`
      const take = async (tab) => {
        await STEPS[step](tab, index)
        return settle(tab.page)
      }
      const [kept, keptByTwin] = await Promise.all([line, twin].map(take)).catch((error) =>
        expect.fail(`${error.message} ${story}`),
      )
      expect(kept, story).toEqual(expect.arrayContaining(keptByTwin))
      expect(line.loads - 1, story).toBeLessThanOrEqual(line.deploys)
    }
    await sleep(1100)
    expect(line.cutOff, steps.join(', ')).toBe(0)
    return line
  }

  for (const [steps, reloads] of [
    [['type a letter', 'deploy', 'send'], 0],
    [['type a letter', 'deploy', 'preview'], 0],
    [['type a letter', 'preview', 'deploy', 'help'], 0],
    [['choose a file', 'deploy', 'help'], 0],
    [['choose a paper', 'deploy', 'help'], 0],
    [['deploy', 'help'], 0],
    [['type in the chat', 'post', 'deploy', 'help'], 0],
    [['choose a paper', 'deploy', 'go to the inbox'], 1],
    [['type in the chat', 'deploy', 'go to the inbox'], 0],
    [['deploy', 'outage', 'go to the inbox'], 0],
    [['deploy', 'go to the inbox'], 1],
    [['type a letter', 'deploy', 'go to the inbox'], 1],
    [['type in the chat', 'deploy', 'post', 'go to the inbox'], 1],
  ])
    test(`${steps.join(', ')}: nothing is lost, in ${reloads} reloads`, async (context) => {
      context.expect((await play(steps, context)).loads - 1).toBe(reloads)
    })

  for (const seed of SEEDS)
    test(`random steps from seed ${seed} lose nothing, and once the site is well, content is one press away`, async (context) => {
      const steps = [...randomSteps(seed), 'recover', 'go home', 'help', 'go to the inbox']
      const tab = await play(steps, context)
      const isOffered = await button(tab.page, 'Reload').count()
      if (!(await tab.page.locator('[data-part=Inbox]').count()))
        await press(isOffered ? 'Reload' : 'Try again')(tab)
      await context.expect
        .poll(() => tab.page.locator('[data-part=Inbox]').count(), { message: steps.join(', ') })
        .toBe(1)
    })
})
