/** Runs after the app's own loaders, and sends a file's uses of React's `lazy` to Belay's. */
import remapping, { type SourceMapInput } from '@jridgewell/remapping'
import { parse } from 'acorn'
import type { LoaderContext } from 'webpack'
import { redirectAndCount } from '../../../plugin-common/lazyImports'
import { lazyRedirect, mayUseLazy } from '../../../plugin-common/redirect'
import { OWN_RELOADING } from '../../../plugin-common/summary'
import type { Findings } from './report'

interface LoaderOptions {
  /** The path of `webpackLazy.js`, with its query. */
  standIn: string
}

export default function loader(this: LoaderContext<LoaderOptions>, source: string, inputMap?: string): void {
  if (!mayUseLazy(source)) return this.callback(null, source, inputMap)
  // In the module's own record, which the persistent cache keeps.
  const note = (belay: Findings) => Object.assign(this._module!.buildInfo!, { belay })

  const toProgram = () => parse(source, { ecmaVersion: 'latest', sourceType: 'module' })
  const standIn = this.utils.contextify(this.context, this.getOptions().standIn)
  const result = redirectAndCount(source, toProgram, [lazyRedirect(standIn)])
  if (!result) {
    if (/from\s*["']react["']/.test(source)) note({ isUnreadable: true })
    return this.callback(null, source, inputMap)
  }

  const { code, used, lazyImports } = result
  note({
    usesLazy: used.size > 0,
    hasOwnReloading: OWN_RELOADING.test(source),
    lazyImports: lazyImports.flatMap(({ specifier, owner }) => (owner === 'lazy' ? specifier : [])),
  })
  if (!code.hasChanged()) return this.callback(null, source, inputMap)
  if (!this.sourceMap) return this.callback(null, code.toString())

  const own = code.generateMap({ source: this.resourcePath, includeContent: true, hires: 'boundary' })
  const map = inputMap ? remapping([own, inputMap] as SourceMapInput[], () => null) : own
  this.callback(null, code.toString(), JSON.parse(map.toString()))
}
