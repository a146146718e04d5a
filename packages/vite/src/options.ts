import { atLeast, BOOLEAN, checkOptions, type CommonOptions } from '../../../plugin-common/options'

export const NAME = '@belay/vite'

export interface BelayOptions extends CommonOptions {
  /**
   * Milliseconds of silence after which a request is dropped. A download that moves is never cut. With this, each
   * import is fetched first. Default none.
   */
  timeout?: number
  /** Puts the files of each `lazy` that the server renders in its HTML. Build the client first. Default `false`. */
  ssr?: boolean
}

export const checkViteOptions = (options: BelayOptions): void =>
  checkOptions(NAME, options, { timeout: atLeast(1), ssr: BOOLEAN })
