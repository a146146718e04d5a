/** Vite before 6.3 ignores a hook's `filter`, and Vite 5 has no environments. This file can go with support for them. */
import type { Plugin, ResolvedConfig } from 'vite'

type Pattern = RegExp | string | (RegExp | string)[] | { exclude: RegExp }

interface Hook {
  filter?: { id?: Pattern; code?: Pattern }
  handler(this: object, ...args: unknown[]): unknown
}

export function matches(pattern: Pattern | undefined, text: string): boolean {
  if (!pattern) return true
  if (Array.isArray(pattern)) return pattern.some((each) => matches(each, text))
  if (typeof pattern === 'string') return text.includes(pattern)
  return 'exclude' in pattern ? !pattern.exclude.test(text) : pattern.test(text)
}

const HOOKS = ['buildStart', 'resolveId', 'load', 'transform', 'renderChunk', 'generateBundle', 'writeBundle']

function passesFilter(name: string, { filter }: Hook, [first, second]: unknown[]) {
  const id = `${name === 'transform' ? second : first}`
  return !filter || ((!filter.id || matches(filter.id, id)) && matches(filter.code, `${first}`))
}

/** A build of Vite 5 is one environment. */
const environmentOf = (config: ResolvedConfig) => ({
  config: { ...config, consumer: config.build.ssr ? 'server' : 'client' },
  logger: config.logger,
})

export function forOlderVite(plugins: Plugin[]): Plugin[] {
  let ownEnvironment: object

  function adaptHook(plugin: Plugin, name: string, given: Hook | Hook['handler']): Hook {
    const hook = typeof given === 'function' ? { handler: given } : given
    function handler(this: object, ...args: unknown[]) {
      if (!passesFilter(name, hook, args)) return null
      if ('environment' in this) return hook.handler.apply(this, args)
      if (plugin.applyToEnvironment?.(ownEnvironment as never) === false) return null
      return hook.handler.apply(Object.create(this, { environment: { value: ownEnvironment } }), args)
    }
    return { ...hook, handler }
  }

  function adapt(plugin: Plugin): Plugin {
    const hooks = Object.entries(plugin).filter(([name]) => HOOKS.includes(name))
    return {
      ...plugin,
      ...Object.fromEntries(hooks.map(([name, hook]) => [name, adaptHook(plugin, name, hook)])),
    }
  }

  const apply = plugins.every((plugin) => plugin.apply === 'build') ? 'build' : undefined
  const configResolved = (config: ResolvedConfig) => void (ownEnvironment = environmentOf(config))
  return [{ name: 'belay:environment', apply, configResolved }, ...plugins.map(adapt)]
}
