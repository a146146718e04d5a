import { resolve } from 'node:path'
import { minify } from 'terser'
import type { Options } from 'tsup'

type Plugin = NonNullable<Options['esbuildPlugins']>[number]

/** `import code from './x.ts?code'` gives that module and its imports, compiled and minified, as text. */
export const pageCode: Plugin = {
  name: 'page-code',
  setup({ onResolve, onLoad, esbuild }) {
    onResolve({ filter: /\?code$/ }, ({ path, resolveDir }) => ({
      path: path.replace('?code', ''),
      namespace: 'code',
      pluginData: resolveDir,
    }))
    onLoad({ filter: /./, namespace: 'code' }, async ({ path, pluginData }) => {
      const { outputFiles } = await esbuild.build({
        entryPoints: [resolve(pluginData, path)],
        bundle: true,
        packages: 'external',
        format: 'esm',
        target: 'es2020',
        minify: true,
        // The guard stands in HTML, over which many containers run `envsubst`.
        supported: { 'template-literal': !pluginData.endsWith('entry-guard') },
        write: false,
      })
      // No app's minifier sees the judge or the guard, and Terser takes a twentieth off what esbuild leaves.
      const { code } = await minify(outputFiles[0]!.text, {
        module: true,
        ecma: 2020,
        compress: { passes: 2 },
        format: { ascii_only: true },
      })
      return { contents: code!, loader: 'text' }
    })
  },
}
