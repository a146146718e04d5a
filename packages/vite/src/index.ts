import type { Plugin } from 'vite'
import { entryGuardPlugin } from './entryGuardPlugin'
import { fetchFirstPlugin } from './fetchFirstPlugin'
import { importFilesPlugins } from './importFilesPlugin'
import { checkOptions, type BelayOptions } from './options'
import { reactRouterPlugins } from './reactRouterPlugins'
import { recoverPlugins } from './recover/index'
import { releasePlugin } from './releasePlugin'
import { createReport } from './report'
import { seamPlugin } from './seam'
import { ssrPlugins } from './ssrPlugins'

export { entryGuardHash } from './entryGuardPlugin'
export type { BelayOptions, EntryGuardOptions } from './options'

/**
 * Makes each `import()` of a build fetch its files first, with retries, and guards the entry script. With `recover`,
 * `React.lazy` and the routes of React Router and TanStack Router also survive a deploy.
 *
 * @example
 * export default defineConfig({ plugins: [react(), belay({ recover: true })] })
 */
export default function belay(options: BelayOptions = {}): Plugin[] {
  checkOptions(options)
  const { entryGuard = {}, ssr, recover } = options
  const { reportOf, reportPlugin } = createReport(options)
  return [
    reportPlugin,
    seamPlugin(),
    fetchFirstPlugin(options),
    ...importFilesPlugins(reportOf),
    releasePlugin(reportOf),
    ...reactRouterPlugins(reportOf, !!recover),
    ...(recover ? recoverPlugins(recover === true ? {} : recover) : []),
    ...(entryGuard ? [entryGuardPlugin(entryGuard)] : []),
    ...(ssr ? ssrPlugins() : []),
  ]
}
