import { findBelayReact, OTHER_VERSION } from '../../../plugin-common/belayReact'
import { checkRecoverOptions, toJson, type RecoverOptions } from '../../../plugin-common/options'
import { findPackage } from '../../../plugin-common/packages'

export type { RecoverOptions as BelayOptions }

const NAME = '@belay/next'
const PAGE_MODULE = `${NAME}/page`

/** The fields of Next's config that Belay adds to. */
interface Config {
  env?: Record<string, string | undefined>
  instrumentationClientInject?: string[]
}

/** Returns why Belay cannot protect this app, if it cannot. */
function findObstacle() {
  const version = findPackage('next', process.cwd())?.manifest.version
  const [major = 0, minor = 0] = version?.split('.').map(Number) ?? []
  if (version && (major < 16 || (major === 16 && minor < 3)))
    return (
      `Next.js ${version} has no hook for it. Upgrade to Next.js 16.3 or later, ` +
      'or remove withBelay and use the recipes on the Next.js page of the manual.'
    )
  const belay = findBelayReact(process.cwd())
  return belay && !belay.pluginFolder ? OTHER_VERSION : undefined
}

function protect(config: Config, options: RecoverOptions): Config {
  const others = config.instrumentationClientInject?.filter((name) => name !== PAGE_MODULE) ?? []
  return {
    ...config,
    env: { ...config.env, BELAY_OPTIONS: toJson(options) },
    instrumentationClientInject: [...others, PAGE_MODULE],
  }
}

/** A config is an object, a promise of one, or a function that returns either. The result has the same shape. */
function mapConfig(config: unknown, change: (config: Config) => Config): unknown {
  if (typeof config === 'function') return (...args: unknown[]) => mapConfig(config(...args), change)
  if (config instanceof Promise) return config.then((settled) => mapConfig(settled, change))
  if (!config || typeof config !== 'object' || Array.isArray(config))
    throw new Error(
      `${NAME}: give withBelay your Next.js config first, as an object, a function or a promise.`,
    )
  return change(config)
}

/**
 * Makes the App Router retry a failed chunk or navigation, outlast a short outage, and survive a deploy.
 *
 * @example
 * export default withBelay(nextConfig)
 */
export function withBelay<NextConfig extends object>(
  config: NextConfig,
  options: RecoverOptions = {},
): NextConfig {
  checkRecoverOptions(NAME, options)
  const obstacle = findObstacle()
  if (obstacle) console.warn(`${NAME} does not protect this app: ${obstacle}`)
  // The dev server has its own overlay for what fails, and it restarts often.
  const isActive = !obstacle && process.env.NODE_ENV !== 'development'
  return mapConfig(config ?? {}, (own) => (isActive ? protect(own, options) : own)) as NextConfig
}
