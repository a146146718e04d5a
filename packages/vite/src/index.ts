import type { Plugin } from 'vite'
import { entryGuardPlugin } from './entryGuardPlugin'
import { helperPlugin } from './helperPlugin'
import { importFilesPlugin } from './importFilesPlugin'
import { judgeNamePlugin } from './judgeNamePlugin'
import { forOlderVite } from './olderVite'
import { checkViteOptions, type BelayOptions } from './options'
import { addManifestToRelease, countRoutes } from './reactRouterPlugins'
import { recoverPlugins } from './recover/index'
import { releasePlugin } from './releasePlugin'
import { reportPlugin } from './report'
import { runtimePlugins } from './runtimePlugin'
import { ssrPlugins } from './ssrPlugins'
import { unlessUnderVitest } from './vitest'

export { entryGuardHash } from './entryGuardPlugin'
export type { EntryGuardOptions } from '../../../plugin-common/options'
export type { BelayOptions } from './options'

/**
 * Retries each `import()` of a build that fails, and guards the entry script. With `recover`, `React.lazy` and the
 * routes of React Router and TanStack Router also survive a deploy.
 *
 * @example
 * export default defineConfig({ plugins: [react(), belay({ recover: true })] })
 */
export default function belay(options: BelayOptions = {}): Plugin[] {
  checkViteOptions(options)
  const { entryGuard = {}, ssr, recover } = options
  return forOlderVite([
    reportPlugin(options),
    ...runtimePlugins(options),
    helperPlugin,
    importFilesPlugin,
    judgeNamePlugin,
    releasePlugin,
    countRoutes(!!recover),
    addManifestToRelease(),
    ...(recover ? recoverPlugins(ssr) : []),
    ...(entryGuard ? [entryGuardPlugin(entryGuard)] : []),
    ...(ssr ? ssrPlugins() : []),
  ]).map(unlessUnderVitest)
}
