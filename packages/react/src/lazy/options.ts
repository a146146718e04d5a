import { callSafely } from '../internal/callSafely'
import type { AnyComponent } from '../internal/wrap'
import type { LazyOptions } from '../chunks/options'

/** Callbacks add up, the component's before the factory's. For any other option the component's wins. */
export function mergeOptions(defaults: LazyOptions, own?: LazyOptions): LazyOptions {
  const merged: Record<string, unknown> = { ...defaults }
  for (const [name, value] of Object.entries(own ?? {})) {
    const inherited = merged[name] as typeof value
    if (value === undefined) continue
    merged[name] = name.startsWith('on')
      ? (event: unknown) => [value, inherited].forEach((callback) => callSafely(callback, event))
      : value
  }
  return merged
}

/** A function, a tag's name, or one of React's wrappers, such as `memo`. */
export const isComponent = (value: unknown): boolean =>
  !!value && (/function|string/.test(typeof value) || !!Object(value).$$typeof)

export const pickExport =
  (name = 'default') =>
  (module: unknown, chunkError?: unknown): AnyComponent => {
    const exports = Object(module)
    if (isComponent(exports[name])) return exports[name]
    throw (
      chunkError ||
      new Error(
        exports[name]
          ? `The module's export "${name}" is not a component.`
          : `The module has no export "${name}". It has: ${Object.keys(exports).join(', ') || 'none'}.`,
      )
    )
  }
