import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { buildReleases, withPlugin } from '../../support/bundlers.js'
import { startSite } from '../../support/site.js'

export const IMPORTS_APP = join(import.meta.dirname, 'app')

/** Builds the app for one test, and gives the folder of each release. */
export async function built(bundler, { count = 1, base = '/' } = {}) {
  const { folders, remove } = await buildReleases(bundler, IMPORTS_APP, count, base)
  onTestFinished(remove)
  return folders
}

export async function served(major, { options, config, site: siteOptions, ...build } = {}) {
  const releases = await built(withPlugin(major, options, { worker: { format: 'es' }, ...config }), build)
  const site = await startSite(releases[0], siteOptions)
  onTestFinished(site.close)
  return Object.assign(site, { releases })
}
