/** A Server Component's `React.lazy`, under `@vitejs/plugin-rsc`. There, React has no context and no hooks of state. */
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { projectWith } from '../../do-no-harm/twins.js'
import { mustRun } from '../../support/run.js'

const APP = {
  'rsc.js': `
    import { createElement, lazy } from 'react'
    import { renderToReadableStream } from '@vitejs/plugin-rsc/rsc'
    const Part = lazy(() => import('./Part.js'))
    export default () => new Response(renderToReadableStream(createElement(Part)))`,
  'Part.js': "export default () => 'The part'",
  'ssr.js': 'export default 0',
  'browser.js': "import { lazy } from 'react'; window.Part = lazy(() => import('./Part.js'))",
  'build.js': `
    import rsc from '@vitejs/plugin-rsc'
    import { createBuilder } from 'vite'
    import belay from '@belay/vite'
    const entries = { rsc: './rsc.js', ssr: './ssr.js', client: './browser.js' }
    const plugins = [rsc({ entries }), belay({ recover: true })]
    await (await createBuilder({ configFile: false, logLevel: 'error', plugins })).buildApp()
    const { default: handle } = await import('./dist/rsc/index.js')
    console.log(await handle().text())`,
}

test('it renders in a production build with the one line', async () => {
  const root = projectWith(APP)
  onTestFinished(() => rmSync(root, { recursive: true }))
  const env = { ...process.env, NODE_ENV: 'production' }
  expect(await mustRun('node', [join(root, 'build.js')], { cwd: root, env })).toContain('The part')
})
