// eslint-disable-next-line @typescript-eslint/triple-slash-reference -- the declaration build reads no tsconfig `include`
/// <reference path="./code.d.ts" />
import type { Plugin } from 'vite'
import { entryGuardPlugin } from './entryGuardPlugin'
import { fetchFirstPlugin } from './fetchFirstPlugin'
import { checkOptions, type BelayOptions } from './options'
import { ssrPlugins } from './ssrPlugins'

export { entryGuardHash } from './entryGuardPlugin'
export type { BelayOptions, EntryGuardOptions } from './options'

/**
 * Makes every `import()` of a build fetch its files first, with retries, and guards the entry. It does nothing in
 * `vite dev`.
 *
 * @example
 * export default defineConfig({ plugins: [react(), belay()] })
 */
export default function belay(options: BelayOptions = {}): Plugin[] {
  checkOptions(options)
  const { entryGuard = {}, ssr } = options
  return [
    fetchFirstPlugin(options),
    ...(entryGuard ? [entryGuardPlugin(entryGuard)] : []),
    ...(ssr ? ssrPlugins() : []),
  ]
}
