/** The entry for the `react-native` condition. It has the names of the main entry, and shares its types. */
import * as web from '../index'

export * from '../index'

const webOnly = (name: string) => () => {
  throw new web.BelayError(`${name} needs a browser, and does not work on React Native.`)
}

export const Defer = webOnly('Defer')
export const SuspenseImage = webOnly('SuspenseImage')
export const useRelease = webOnly('useRelease')
export const useSuspenseImage = webOnly('useSuspenseImage')

export const usePrefetch: typeof web.usePrefetch = (target, options) =>
  (options?.on === 'idle' ? web.usePrefetch : webOnly("usePrefetch, other than on: 'idle',"))(target, options)

const withOwnReload =
  (reloadOn: typeof web.reloadOnError): typeof web.reloadOnError =>
  (options) => {
    if (options?.reload && options.storage) return reloadOn(options)
    throw new web.BelayError('React Native has no page and no sessionStorage: pass reload and storage.')
  }

export const reloadOnChunkError = withOwnReload(web.reloadOnChunkError)
export const reloadOnError = withOwnReload(web.reloadOnError)
