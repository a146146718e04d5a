import { defineConfig } from '@rsbuild/core'
import { pluginReact } from '@rsbuild/plugin-react'
import { entryGuardScript } from '@belay/react/entry-guard'

export default defineConfig({
  plugins: [pluginReact()],
  html: { tags: [{ tag: 'script', children: entryGuardScript(), head: true, append: false }] },
})
