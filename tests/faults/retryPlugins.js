/** The plugins that teams on webpack install today, each in the strongest set-up that its docs give, with one reload. */
import { pluginAssetsRetry } from '@rsbuild/plugin-assets-retry'
import { RetryChunkLoadPlugin } from 'webpack-retry-chunk-load-plugin'
import { addPlugins, rsbuildWith, webpack5 } from '../support/bundlers.js'

/** Runs in the page, after the last try. */
function reloadOnce() {
  if (sessionStorage.getItem('reloaded')) return
  sessionStorage.setItem('reloaded', 'yes')
  location.reload()
}

const retryChunkLoad = () =>
  new RetryChunkLoadPlugin({
    maxRetries: 3,
    retryDelay: 300,
    cacheBust: 'function () { return Date.now() }',
    lastResortScript: `try { (${reloadOnce})() } catch (error) {}`,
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
      plugins: [pluginAssetsRetry({ max: 3, delay: 300, addQuery: true, onFail: reloadOnce })],
    })),
  },
]
