import { defineConfig } from 'tsup'

/**
 * One file out for each file in. An app's bundler can then drop whole files, the entries share their contexts,
 * and the `react-server` entry reaches the files that have no React in them.
 */
export default defineConfig({
  entry: ['src/**/*.{ts,tsx}', '!src/**/*.test{,-d}.*', '!src/**/*.d.ts'],
  dts: { entry: { index: 'src/index.ts', 'compat/index': 'src/compat/index.ts' } },
  format: ['esm', 'cjs'],
  platform: 'neutral',
  external: ['virtual:belay/fetch-first'],
  splitting: false,
  clean: true,
  silent: true,
  esbuildPlugins: [
    {
      name: 'keep-files-apart',
      setup(build) {
        const extension = build.initialOptions.format === 'cjs' ? '.cjs' : '.js'
        build.onResolve({ filter: /^\./ }, ({ path, kind }) =>
          kind === 'entry-point' ? null : { path: path + extension, external: true },
        )
      },
    },
  ],
})
