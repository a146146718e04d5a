import { readdirSync, rmSync } from 'node:fs'
import { defineConfig, type Options } from 'tsup'
import { writeDeclarations } from '../../scripts/declarations'
import { pageCode } from '../../scripts/page-code'

/** Each source file by its name in the build. */
const sources: Record<string, string> = Object.fromEntries(
  readdirSync('src', { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll('\\', '/'))
    .filter(
      (path) =>
        /^[\w/-]+\.tsx?$/.test(path) &&
        !/^(entry-guard\/page|plugin\/(contract|forNext|webpack)|judge\/(belay-judge|script))\./.test(path),
    )
    .map((path) => [path.replace(/\.tsx?$/, ''), `src/${path}`]),
)

const without = (names: RegExp) =>
  Object.fromEntries(Object.entries(sources).filter(([name]) => !names.test(name)))

/**
 * One file out for each file in. An app's bundler can then drop whole files, the entries share their contexts,
 * and the `react-server` entry reaches the files that have no React in them.
 */
const common: Options = {
  platform: 'neutral',
  external: [/^virtual:belay/, 'react-native'],
  splitting: false,
  sourcemap: true,
  silent: true,
  esbuildPlugins: [
    pageCode,
    {
      name: 'keep-files-apart',
      setup(build) {
        // Jest cannot run an `import()`.
        if (build.initialOptions.format === 'cjs')
          build.initialOptions.supported = { 'dynamic-import': false }
        const extension = build.initialOptions.format === 'cjs' ? '.cjs' : '.js'
        build.onResolve({ filter: /^\./ }, ({ path, kind }) =>
          kind === 'entry-point' ? null : { path: path + extension, external: true },
        )
      },
    },
  ],
}

/** The judge is one file that imports nothing, so that an app's bundler names it alike in each release. */
const judge: Options = {
  entry: { 'judge/belay-judge': 'src/judge/belay-judge.ts' },
  platform: 'neutral',
  splitting: false,
  sourcemap: true,
  silent: true,
}

// Once for all the builds, which run at the same time.
rmSync('dist', { recursive: true, force: true })

export default defineConfig([
  {
    ...common,
    entry: without(/^(native|plugin)\//),
    onSuccess: () => writeDeclarations(['index', 'compat/index', 'entry-guard/index']),
    format: ['esm', 'cjs'],
  },
  {
    ...common,
    entry: {
      ...without(/^(server|plugin|entry-guard)\/|^native\/(?!index)/),
      'boundary/ErrorFallback': 'src/native/ErrorFallback.tsx',
      'chunks/importUnderAlias': 'src/native/importUnderAlias.ts',
    },
    outDir: 'dist/react-native',
    format: 'cjs',
  },
  { ...judge, format: ['esm', 'cjs'] },
  { ...judge, format: 'cjs', outDir: 'dist/react-native' },
  // What `belayPluginFolder` in package.json names.
  { ...common, entry: without(/^(?!plugin\/)/), format: 'esm' },
])
