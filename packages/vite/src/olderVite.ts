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

const HOOKS = [
  'buildStart',
  'resolveId',
  'load',
  'transform',
  'renderChunk',
  'generateBundle',
  'writeBundle',
] as const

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

  function adapt(plugin: Plugin, name: string, hook: Hook): Hook {
    function handler(this: object, ...args: unknown[]) {
      if (!passesFilter(name, hook, args)) return null
      if ('environment' in this) return hook.handler.apply(this, args)
      if (plugin.applyToEnvironment?.(ownEnvironment as never) === false) return null
      return hook.handler.apply(Object.create(this, { environment: { value: ownEnvironment } }), args)
    }
    return { ...hook, handler }
  }

  const adapted = plugins.map((plugin) => {
    const hooks = HOOKS.flatMap((name) => {
      const hook = plugin[name]
      return hook
        ? [[name, adapt(plugin, name, (typeof hook === 'function' ? { handler: hook } : hook) as Hook)]]
        : []
    })
    return { ...plugin, ...Object.fromEntries(hooks) }
  })
  const apply = plugins.every((plugin) => plugin.apply === 'build') ? 'build' : undefined
  return [
    {
      name: 'belay:environment',
      apply,
      configResolved: (config) => void (ownEnvironment = environmentOf(config)),
    },
    ...adapted,
  ]
}
