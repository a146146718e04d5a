import { defineConfig } from '@rsbuild/core'
import { pluginReact } from '@rsbuild/plugin-react'
import { BelayPlugin } from '@belay/webpack'

export default defineConfig({
  plugins: [pluginReact()],
  tools: { rspack: { plugins: [new BelayPlugin({ recover: true })] } },
})
