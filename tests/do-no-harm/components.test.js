/** The components beside React's own, where layout, colour and animation count. */
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import react from '@vitejs/plugin-react'
import { createServer } from 'vite'
import { describe, expect, onTestFinished, test } from 'vitest'
import { vite8 } from '../support/bundlers.js'
import { launchChromium } from '../support/chromium.js'
import { axeViolations, inChromium, sees } from '../support/page.js'
import { faults } from '../support/site.js'
import { builtTwins, projectWith } from './twins.js'

const HTML = `<!doctype html><html lang="en"><head><title>App</title></head>
  <body><main id="root"></main><script type="module" src="./main.jsx"></script>`

const APP = {
  'index.html': HTML,
  'Tab.jsx': 'export default ({ children }) => <div style={{ height: 3000 }}>Second tab{children}</div>',
  'main.jsx': `
    import * as React from 'react'
    import { createRoot } from 'react-dom/client'
    import * as belay from '@belay/react'

    const [side, scene] = location.search.slice(1).split('&')
    const Waiting = side === 'twin'
      ? React.Suspense
      : ({ fallback, children }) => <belay.AsyncBoundary pendingFallback={fallback} children={children} />
    const Tab = (side === 'twin' ? React : belay).lazy(() => import('./Tab.jsx'))
    const skeleton = <div className="skeleton" style={{ height: 3000 }}>Loading</div>
    const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

    let data
    const Data = () => React.use((data ??= sleep(700).then(() => ' with data')))

    function Clock() {
      const [time, setTime] = React.useState(0)
      React.useEffect(() => void setInterval(() => setTime(Date.now()), 16), [])
      return time
    }
    function Slow() {
      for (const end = Date.now() + 4; Date.now() < end; );
    }

    function Editor() {
      const [text, setText] = belay.useDraft('note', '')
      return <><input aria-label="Note" value={text} onChange={({ target }) => setText(target.value)} />{decodeURIComponent(text)}</>
    }

    const SCENES = {
      tabs: (isOpen) => <Waiting fallback={skeleton}>{isOpen ? <Tab /> : <div style={{ height: 3000 }}>First tab</div>}</Waiting>,
      nested: (isOpen) => isOpen && <Waiting fallback={skeleton}><Tab><Waiting fallback={skeleton}><Data /></Waiting></Tab></Waiting>,
      animated: (isOpen) => isOpen && <React.ViewTransition><Waiting fallback={skeleton}><Tab /></Waiting></React.ViewTransition>,
      ticking: (isOpen) => isOpen && <><Clock /><Waiting fallback={<Clock />}><Tab>{Array.from({ length: 20 }, (_, key) => <Slow key={key} />)}</Tab></Waiting></>,
      editor: (isOpen) => isOpen && <belay.AsyncBoundary><Editor /></belay.AsyncBoundary>,
    }
    function App() {
      const [isOpen, setIsOpen] = React.useState(false)
      const style = { position: 'fixed', top: 0, right: 0 }
      return <><h1>App</h1><button style={style} onClick={() => setIsOpen(true)}>Open</button>{SCENES[scene](isOpen)}</>
    }
    window.logOut = belay.clearDrafts
    createRoot(document.getElementById('root')).render(<App />)`,
}

const app = builtTwins(APP, { bundlers: { app: vite8 } })

inChromium('the components', (open) => {
  async function start(side, scene, { chunkTime = 60, ...options } = {}) {
    const site = await app.serve('app')
    site.fail(/Tab/, faults.slow(chunkTime))
    const page = await open(`${site.url}?${side}&${scene}`, options)
    await sees(page, 'Open')
    return page
  }

  describe.each(['twin', 'belay'])('in the %s app', (side) => {
    test('the page stays where the user has scrolled it while a tab loads', async () => {
      const page = await start(side, 'tabs')
      await page.evaluate(() => scrollTo(0, 1200))
      await page.click('text=Open')
      await sees(page, 'Second tab')
      expect(await page.evaluate(() => scrollY)).toBe(1200)
    })

    test('a page with a boundary of its own shows a skeleton in each frame until its data has come', async () => {
      const page = await start(side, 'nested')
      const gaps = page.evaluate(async () => {
        let [hasBegun, count] = [false, 0]
        while (!document.body.innerText.includes('with data')) {
          const hasSkeleton = document.body.innerText.includes('Loading')
          if (hasBegun && !hasSkeleton) count++
          hasBegun ||= hasSkeleton
          await new Promise(requestAnimationFrame)
        }
        return count
      })
      await page.click('text=Open')
      expect(await gaps).toBe(0)
    })

    test.each([60, 200, 450])('content that takes %i ms animates in a ViewTransition', async (chunkTime) => {
      const page = await start(side, 'animated', { chunkTime })
      await page.evaluate(() => {
        const startTransition = document.startViewTransition.bind(document)
        window.animated = []
        document.startViewTransition = (options) => {
          const transition = startTransition(options)
          transition.ready.then(() => window.animated.push(document.body.innerText.includes('Second tab')))
          return transition
        }
      })
      await page.click('text=Open')
      await expect.poll(() => page.evaluate(() => window.animated)).toContain(true)
    })
  })

  test('a fallback and a sibling that tick do not keep slow content from showing', async () => {
    const page = await start('belay', 'ticking')
    await page.click('text=Open')
    // React lets a transition that is interrupted again and again go ahead only after five seconds.
    await expect(page.getByText('Second tab').waitFor({ timeout: 3500 })).resolves.toBe(undefined)
  })

  async function failedPart() {
    const site = await app.serve('app')
    const endOutage = site.fail(/Tab/, faults.unavailable)
    const page = await open(`${site.url}?belay&tabs`, { expected: /Tab|dynamically/ })
    await page.click('text=Open')
    await sees(page, 'Try again')
    return { page, endOutage }
  }

  test('ErrorFallback can be read whatever colours the page has', async () => {
    const { page } = await failedPart()
    for (const colours of [
      'background: #121212',
      'background: #777; color: #777',
      'color: #eee',
      'color: #0003',
    ]) {
      await page.evaluate((style) => (document.body.style = style), colours)
      await page.addStyleTag({ content: 'h1 { color: #000; background: #fff }' })
      expect(await axeViolations(page), colours).toEqual([])
    }
  })

  test('a part that heals while its button has the focus takes the focus over', async () => {
    const { page, endOutage } = await failedPart()
    await page.getByText('Try again').focus()
    endOutage()
    await expect.poll(() => page.evaluate(() => document.activeElement.textContent)).toBe('Second tab')
  })

  test('after a draft has crashed the render, a retry and a reload both bring the editor back', async () => {
    const page = await start('belay', 'editor', { expected: /URI/ })
    await page.click('text=Open')
    await page.getByLabel('Note').pressSequentially('100%')
    await page.click('text=Try again')
    expect(await page.getByLabel('Note').inputValue()).toBe('100')
    await page.getByLabel('Note').press('End')
    await page.getByLabel('Note').press('%')
    await sees(page, 'Try again')
    await page.reload()
    await page.click('text=Open')
    expect(await page.getByLabel('Note').inputValue()).toBe('100')
  })

  test('a log-out reaches a tab that has used no draft since it loaded', async () => {
    const [site, browser] = [await app.serve('app'), await launchChromium()]
    onTestFinished(() => browser.close())
    const context = await browser.newContext()
    const [first, second] = [await context.newPage(), await context.newPage()]
    for (const tab of [first, second]) await tab.goto(`${site.url}?belay&editor`)
    for (const text of ['private', 'of the next user']) {
      await second.click('text=Open')
      expect(await second.getByLabel('Note').inputValue()).toBe('')
      await second.getByLabel('Note').fill(text)
      await second.reload()
      const mark = () => second.evaluate(() => localStorage.getItem('belay:clear-drafts'))
      const before = await mark()
      await first.evaluate(() => window.logOut())
      await expect.poll(mark).not.toBe(before)
    }
    await second.click('text=Open')
    expect(await second.getByLabel('Note').inputValue()).toBe('')
  })

  test('Fast Refresh updates a fallback, and an inline one keeps its state', async () => {
    const screenWith = (text) => `import { useState } from 'react'
      export default function Screen() {
        const [count, setCount] = useState(0)
        return <button onClick={() => setCount(count + 1)}>${text} {count}</button>
      }`
    const root = projectWith({
      'index.html': HTML,
      'Screen.jsx': screenWith('Before'),
      'main.jsx': `
        import { useState } from 'react'
        import { createRoot } from 'react-dom/client'
        import { ErrorBoundary } from '@belay/react'
        import Screen from './Screen.jsx'
        const Broken = () => { throw new Error('broken') }
        const root = createRoot(document.getElementById('root'))
        window.show = (text) => root.render(<>
          <ErrorBoundary fallback={Screen}><Broken /></ErrorBoundary>
          <ErrorBoundary fallback={() => <p>{text} {useState(text)[0]}</p>}><Broken /></ErrorBoundary>
        </>)
        show('first')`,
    })
    const include = ['react', 'react/jsx-dev-runtime', 'react-dom/client', '@belay/react']
    const server = await createServer({
      root,
      configFile: false,
      logLevel: 'silent',
      plugins: [react()],
      cacheDir: join(root, 'node_modules/.vite'),
      server: { host: '127.0.0.1', port: 0 },
      optimizeDeps: { noDiscovery: true, include },
    })
    onTestFinished(() => server.close().then(() => rmSync(root, { recursive: true })))
    await server.listen()

    const page = await open(server.resolvedUrls.local[0], { expected: /vite|DevTools|broken/ })
    await page.click('text=Before 0')
    await page.evaluate(() => window.show('second'))
    await sees(page, 'second first')
    writeFileSync(join(root, 'Screen.jsx'), screenWith('After'))
    await sees(page, 'After 1')
    expect(page.loads).toBe(1)
  })
})
