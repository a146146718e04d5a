import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

/**
 * Bytes, minified and gzipped, for a production build with React external. Where a budget is missed, `ceiling` is
 * what CI holds the size to instead, so that the miss cannot grow unseen.
 */
export const BUDGETS = [
  {
    names: 'ErrorBoundary, useErrorBoundary, ErrorBoundaryGroup, useErrorBoundaryGroup',
    budget: 2000,
    ceiling: 2420,
    peer: { from: '@suspensive/react' },
  },
  {
    names: 'lazy, reloadOnChunkError',
    budget: 3000,
    ceiling: 4170,
    peer: { from: '@loadable/component', names: 'default' },
  },
  {
    names: 'createResource, useResource, CacheBoundary',
    budget: 2500,
    ceiling: 3600,
    peer: { from: 'swr', names: 'default' },
  },
  { names: 'useIsClient', budget: 250 },
  { names: '*', budget: 10_000, ceiling: 12_050 },
]

/** Bundles some exports of a package. `parts` has the minified bytes that each file gives, the largest first. */
export async function bundle(names, from = '@belay/react') {
  const {
    outputFiles: [{ text }],
    metafile,
  } = await build({
    stdin: {
      contents: `export ${names === '*' ? '*' : `{ ${names} }`} from '${from}'`,
      resolveDir: import.meta.dirname,
    },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    metafile: true,
    write: false,
  })
  const parts = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .map(([path, { bytesInOutput }]) => ({ file: path.replace(/.*dist\/|\.js$/g, ''), bytes: bytesInOutput }))
    .filter(({ bytes }) => bytes)
    .sort((a, b) => b.bytes - a.bytes)
  return { text, parts, size: gzipSync(text, { level: 9 }).length }
}
