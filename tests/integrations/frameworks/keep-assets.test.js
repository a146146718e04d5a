import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { contentsOf, folderWith } from '../../support/folders.js'
import { BIN, MANIFEST } from '../../support/keep-assets.js'
import { NODE_24 } from '../../support/node-24.js'
import { inChromium } from '../../support/page.js'
import { run } from '../../support/run.js'
import { startSite } from '../../support/site.js'
import { buildRelease, copyRelease, serveRelease, stackNamed } from './stacks.js'

/** Each stack, with the folder that its host serves. */
const SERVED = {
  'React Router 8': 'build/client',
  'React Router 8 without server rendering': 'build/client',
  'TanStack Start': 'dist/client',
  'Next.js': '.next/static',
  Astro: 'dist',
  Rsbuild: 'dist',
  webpack: 'dist',
}

const keepAssets = (cwd, ...args) => run(NODE_24, [BIN, ...args], { cwd })

async function goLive(stack, root) {
  const { target, stop } = await serveRelease(stack, root)
  onTestFinished(stop)
  return target
}

async function startLiveSite(stack, root) {
  const site = await startSite(await goLive(stack, root))
  onTestFinished(site.close)
  return site
}

describe.each(Object.entries(SERVED))('%s', (name, served) => {
  const stack = stackNamed(name)

  /** Browsers with modules never ask for Next's polyfills, and only its Pages Router loads its manifests. */
  const codeOf = (root) =>
    Object.entries(contentsOf(join(root, served))).filter(
      ([path]) => /\.(js|css)$/.test(path) && !/Manifest\.js$/.test(path),
    )

  /** Release 2 has a new report, so the old one has to be carried over. */
  function expectAllKept(live, next) {
    const now = Object.fromEntries(codeOf(next))
    expect(
      codeOf(live)
        .filter(([path, text]) => now[path] !== text)
        .map(([path]) => path),
    ).toEqual([])
    expect(Object.values(now).filter((text) => text.includes('The report'))).toHaveLength(2)
    expect(existsSync(join(next, served, MANIFEST))).toBe(true)
  }

  describe.each(['first', 'second'])('on the %s run', (which) => {
    async function twoReleases() {
      const [live, next] = [await copyRelease(stack, 1), await copyRelease(stack, 2)]
      if (which === 'second')
        expect(await keepAssets(live, '--from', folderWith())).toMatchObject({ code: 0 })
      return { live, next }
    }

    test('keeps all the code of the last output folder, and says which folder it uses', async () => {
      const { live, next } = await twoReleases()
      const { code, stdout, stderr } = await keepAssets(
        next,
        stack.output,
        '--from',
        join(live, stack.output),
      )
      expect([code, stderr]).toEqual([0, ''])
      expect(stdout.includes(`Using ${served}, `)).toBe(served !== stack.output)
      expectAllKept(live, next)
    })

    test('finds the build by itself, and fetches each file of the live site once', async () => {
      const { live, next } = await twoReleases()
      const site = await startLiveSite(stack, live)
      const { code, stdout } = await keepAssets(next, '--from', site.url, '--json')
      expect({ code, ...JSON.parse(stdout) }).toMatchObject({
        code: 0,
        isFirstRun: which === 'first',
        warnings: [],
      })
      expectAllKept(live, next)
      const files = site.requests.filter((path) => /\.(js|css)$/.test(path))
      expect(files).toEqual([...new Set(files)])
    })
  })
})

inChromium('after a deploy with keep-assets', (open) => {
  test.each(['TanStack Start', 'Next.js', 'Rsbuild'])(
    'a tab of release 1 on %s opens its lazy page with no reload',
    async (name) => {
      const stack = stackNamed(name)
      const site = await startLiveSite(stack, (await buildRelease(stack, 1)).root)
      const page = await open(site.url)
      await page.waitForSelector('[data-screen=home]')
      const next = await copyRelease(stack, 2)
      expect(await keepAssets(next, '--from', site.url)).toMatchObject({ code: 0, stderr: '' })
      site.deploy(await goLive(stack, next))
      await page.dispatchEvent('#open', 'click')
      await page.waitForSelector('[data-screen="report 1"]')
      expect(page.loads).toBe(1)
    },
  )
})
