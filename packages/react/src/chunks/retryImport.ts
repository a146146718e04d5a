import { createAppLoader } from './appLoader'
import type { LazyOptions, Prefetch } from './options'

function unlessHollow<Module>(module: Module, chunkError?: unknown) {
  const { default: main, ...others } = Object(module)
  const isEmpty = (value: unknown) => Object(value).constructor === Object && !Object.keys(value!).length
  if (chunkError && main && isEmpty(main) && isEmpty(others)) throw chunkError
  return module
}

/**
 * `lazy`'s loading without a component, for a router's `lazy` or any `import()`. A call counts as a waiting
 * render: its failure reaches `onError` and `recover`, and the next call loads again. `.prefetch()` never rejects.
 */
export function retryImport<Module>(
  load: () => Promise<Module>,
  options?: LazyOptions,
): (() => Promise<Module>) & { prefetch: Prefetch } {
  const { demand, prefetch } = createAppLoader(load, options ?? {}, unlessHollow)
  return Object.assign(demand, { prefetch })
}
