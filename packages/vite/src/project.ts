/** What the plugin knows of the app from its installed packages. It is looked up once for each root. */
import { findBelayReact, type BelayReact } from '../../../plugin-common/belayReact'

const belayByRoot = /* @__PURE__ */ new Map<string, BelayReact | undefined>()

export function belayReactOf({ root }: { root: string }): BelayReact | undefined {
  if (!belayByRoot.get(root)) belayByRoot.set(root, findBelayReact(root))
  return belayByRoot.get(root)
}
