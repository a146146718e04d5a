/** Runs on the server. */
import { createElement } from 'react'
import * as ReactDOM from 'react-dom'
import { getTab } from '../../../react/src/plugin/contract'

/** Puts a chunk's files in the HTML. React 19 hoists them, and shows no content before its stylesheets. */
function ChunkFiles({ urls }: { urls: string[] }) {
  // React 18 has no `preloadModule`, and would leave a link where it is.
  const { preloadModule } = { ...ReactDOM } as Partial<typeof ReactDOM>
  return urls.map((href) =>
    preloadModule && /\.css($|\?)/.test(href)
      ? createElement('link', { key: href, rel: 'stylesheet', href, precedence: 'belay', crossOrigin: '' })
      : void preloadModule?.(href, { as: 'script', crossOrigin: '' }),
  )
}

/** Tells the `lazy` whose loader is being called, if there is one. */
export function noteChunk<Importing>(urls: string[], importing: Importing): Importing {
  // The server's bundle may leave `@belay/react` outside, where the plugin's `define` does not reach it.
  Object.assign(globalThis, { belayHasHeads: true })
  const load = getTab().currentLoad
  const head = load?.head ?? []
  if (load) load.head = [...head, createElement(ChunkFiles, { key: head.length, urls })]
  return importing
}
