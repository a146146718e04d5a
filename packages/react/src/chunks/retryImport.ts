import { checkSeam } from '../internal/seam'
import { createAppLoader } from './appLoader'
import { handOver } from './load'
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
  options: LazyOptions = {},
): (() => Promise<Module>) & { prefetch: Prefetch } {
  checkSeam(options.recover)
  const { demand, prefetch, latest } = createAppLoader(load, options, unlessHollow)
  function call() {
    const demanded = demand('call')
    const record = latest()!
    return demanded.catch((error) => {
      if (record.failure) handOver(error, record.failure)
      throw error
    })
  }
  return Object.assign(call, { prefetch })
}
