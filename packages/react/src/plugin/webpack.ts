/** `@belay/webpack` puts this in the runtime of webpack or Rspack, around the function by which that loads a chunk. */
import { loaderTries } from '../chunks/loaderTries'
import type { ImportSite } from '../chunks/tryImport'
import { unlistedSite } from '../chunks/unlistedSite'
import { getTab } from '../internal/tab'
import { protect } from './protect'
import type { Settings } from './contract'

type LoadChunk = (id: string | number, ...more: unknown[]) => Promise<unknown>

/** The plugin gives these to the function that it wraps this file in. */
declare const BELAY: {
  loadChunk: LoadChunk
  install(loadChunk: LoadChunk, forLazy: typeof loaderTries): void
  settings: Settings
}

/** Each remembers the files that its chunk has asked for. */
const sites = new Map<string | number, ImportSite<unknown>>()

function loadChunk(id: string | number, ...more: unknown[]) {
  const site = sites.get(id) ?? unlistedSite(() => BELAY.loadChunk(id, ...more))
  sites.set(id, site)
  const load = getTab().currentLoad
  const importing = protect(site, load, BELAY.settings)
  load?.imports?.push(importing)
  return importing
}

BELAY.install(loadChunk, loaderTries)
