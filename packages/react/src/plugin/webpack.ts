/** `@belay/webpack` puts this in the runtime of webpack or Rspack, around the function by which that loads a chunk. */
import type { ImportSite } from '../chunks/types'
import { unlistedSite } from '../chunks/unlistedSite'
import { protect } from './protect'
import type { Settings } from './seam'

type LoadChunk = (id: string | number, ...more: unknown[]) => Promise<unknown>

/** The plugin gives these to the function that it wraps this file in. */
declare const BELAY: { loadChunk: LoadChunk; replace(loadChunk: LoadChunk): void; settings: Settings }

/** Each remembers the files that its chunk has asked for. */
const sites = new Map<string | number, ImportSite<unknown>>()

BELAY.replace((id, ...more) => {
  if (!sites.has(id))
    sites.set(
      id,
      unlistedSite(() => BELAY.loadChunk(id, ...more)),
    )
  return protect(sites.get(id)!, BELAY.settings)
})
