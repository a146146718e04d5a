/** Generated files that the bundler can build, and that only happen to have the word "lazy" in them. */
import { rmSync } from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { buildReleases } from '../support/bundlers.js'
import { contentsOf } from '../support/folders.js'
import { HTML, ON_VITE, ON_WEBPACK, PRELUDE, projectWith, range } from './twins.js'

const SUM = `window.sum = ${range(3500)
  .map((n) => `window.a${n}`)
  .join(' + ')} + 'lazy'`

describe.each([
  ['Vite', ON_VITE.line],
  ['webpack', ON_WEBPACK.line],
])('on %s, one sum of 3,500 terms builds', (_, bundler) => {
  test.each([
    ['with no React', SUM],
    ['beside an import of React', `import React from 'react'; window.React = React; ${SUM}`],
  ])('%s', async (_, generated) => {
    const root = projectWith({
      'index.html': HTML,
      'generated.js': generated,
      'Part.js': 'export default () => null',
      'main.js': `import './generated.js'; ${PRELUDE} show(h(lazy(() => import('./Part.js'))))`,
    })
    onTestFinished(() => rmSync(root, { recursive: true }))
    const { folders, remove } = await buildReleases(bundler, root, 1, '/')
    onTestFinished(remove)
    expect(Object.values(contentsOf(folders[0])).join()).toMatch(/(?=[^]*a3499)[^]*A new version is ready/y)
  })
})
