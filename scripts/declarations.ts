import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'

/**
 * Writes a package's types for both module formats. `entries` are named as in `src/` and `dist/`. tsup can do that
 * too, but without the maps by which "go to definition" finds the source.
 */
export async function writeDeclarations(entries = ['index']): Promise<void> {
  const build = await rollup({
    input: Object.fromEntries(entries.map((name) => [name, `src/${name}.ts`])),
    external: /^node:/,
    // The entries share a few helper types. `tests/packages/consumer/exports.tsx` shows that users need no names for them.
    onwarn(warning, warn) {
      if (!warning.message.includes('private shared type exports')) warn(warning)
    },
    plugins: [dts({ tsconfig: 'tsconfig.json', sourcemap: true })],
  })
  for (const extension of ['d.ts', 'd.cts'])
    await build.write({
      dir: 'dist',
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `[name]-[hash].${extension}`,
      sourcemap: true,
    })
  await build.close()
}
