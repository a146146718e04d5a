/**
 * The plugins that teams on webpack install today, each in the strongest set-up that its docs give. A reload as their
 * last resort would score lower, since it comes after the error has shown, and also in an outage.
 */
import { pluginAssetsRetry } from '@rsbuild/plugin-assets-retry'
import { RetryChunkLoadPlugin } from 'webpack-retry-chunk-load-plugin'
import { addPlugins, rsbuildWith, webpack5 } from '../support/bundlers.js'

const retryChunkLoad = () =>
  new RetryChunkLoadPlugin({
    maxRetries: 3,
    retryDelay: 300,
    cacheBust: 'function () { return Date.now() }',
  })

export const retryPlugins = [
  {
    name: 'retry-chunk-load',
    has: [],
    build: webpack5.changed((config) => addPlugins(config, retryChunkLoad())),
  },
  {
    name: 'assets-retry',
    has: [],
    build: rsbuildWith(() => ({
      plugins: [pluginAssetsRetry({ max: 3, delay: 300, addQuery: true })],
    })),
  },
]
