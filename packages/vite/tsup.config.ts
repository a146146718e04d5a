import { resolve } from 'node:path'
import { defineConfig } from 'tsup'

export default defineConfig({
  entry: ['src/index.ts'],
  format: ['esm', 'cjs'],
  target: 'node20',
  dts: true,
  clean: true,
  silent: true,
  esbuildPlugins: [
    {
      // `import code from './page/x.ts?code'` gives that module, compiled and minified, as text.
      name: 'page-code',
      setup({ onResolve, onLoad, esbuild }) {
        onResolve({ filter: /\?code$/ }, ({ path, resolveDir }) => ({
          path: resolve(resolveDir, path.replace('?code', '')),
          namespace: 'code',
        }))
        onLoad({ filter: /./, namespace: 'code' }, async ({ path }) => {
          const { outputFiles } = await esbuild.build({
            entryPoints: [path],
            format: 'esm',
            target: 'es2020',
            minify: true,
            write: false,
          })
          return { contents: outputFiles[0].text, loader: 'text' }
        })
      },
    },
  ],
})
