import type { Plugin, PluginOption } from 'vite'

/** Vitest adds its own plugins to the app's config. `VITEST` is no sign, since a test may run a real build. */
const isVitests = (plugin: PluginOption): boolean =>
  Array.isArray(plugin) ? plugin.some(isVitests) : /^vitest($|:)/.test(Object(plugin).name)

/** Tests get React, the routers and `import()` as they are. */
export const unlessUnderVitest = (plugin: Plugin): Plugin => ({
  ...plugin,
  apply: ({ plugins = [] }, { command }) => !isVitests(plugins) && (plugin.apply ?? command) === command,
})
