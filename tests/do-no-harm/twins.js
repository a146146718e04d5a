/** One app, built with the one line and without. The second is its twin, which no user may be better off with. */
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, onTestFinished } from 'vitest'
import { buildReleases, vite8, quickWebpack5, withPlugin, withWebpackPlugin } from '../support/bundlers.js'
import { writeFiles } from '../support/folders.js'
import { startSite } from '../support/site.js'

export const range = (length) => Array.from({ length }, (_, index) => index)

export const ON_VITE = { twin: vite8, line: withPlugin(8, { recover: true }) }
export const ON_WEBPACK = { twin: quickWebpack5, line: withWebpackPlugin(quickWebpack5, { recover: true }) }

/** Inside the workspace, where the app finds React and Belay. */
export function projectWith(files, home = join(import.meta.dirname, '..')) {
  mkdirSync(join(home, '.cache'), { recursive: true })
  const root = mkdtempSync(join(home, '.cache/project-'))
  return writeFiles(root, { 'package.json': '{ "type": "module" }', ...files })
}

/** Builds both before the suite's tests. `app` is a folder, or the files of one. */
export function builtTwins(app, { count = 1, bundlers = ON_VITE, base = '/', home } = {}) {
  const twins = { releases: {} }
  beforeAll(async () => {
    const root = typeof app === 'string' ? app : projectWith(app, home)
    const removers = root === app ? [] : [() => rmSync(root, { recursive: true })]
    for (const [side, bundler] of Object.entries(bundlers)) {
      const { folders, remove } = await buildReleases(bundler, root, count, base)
      twins.releases[side] = folders
      removers.push(remove)
    }
    return () => removers.forEach((remove) => remove())
  })

  twins.serve = async (side, siteOptions, whenFinished = onTestFinished) => {
    const site = await startSite(twins.releases[side][0], siteOptions)
    whenFinished(site.close)
    return site
  }

  /** Plays the same on a site of each, at the same time, and gives both results. */
  twins.onBoth = async (siteOptions, play, whenFinished) => {
    const results = Object.entries(twins.releases).map(async ([side, releases]) => [
      side,
      await play(await twins.serve(side, siteOptions, whenFinished), releases),
    ])
    return Object.fromEntries(await Promise.all(results))
  }
  return twins
}

export const HTML =
  '<!doctype html><head><meta charset="utf-8"></head><div id="root"></div><script type="module" src="./main.js"></script>'

/** The start of a `main.js`. `show` renders its argument under a hand-written boundary. */
export const PRELUDE = `
  import { Component, createElement as h, lazy, Suspense } from 'react'
  import { createRoot } from 'react-dom/client'
  class Boundary extends Component {
    static getDerivedStateFromError = () => ({ hasFailed: true })
    state = {}
    render() { return this.state.hasFailed ? h('p', { 'data-screen': 'error' }) : h(Suspense, null, this.props.children) }
  }
  const root = createRoot(document.getElementById('root'))
  const show = (element) => root.render(h(Boundary, null, element))
  show(h('p', { 'data-screen': 'home' }))
`
