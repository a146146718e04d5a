import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const RELOADING = 'lazy, reloadOnChunkError'

/**
 * Sizes are minified and gzipped, for production, with React external. With `onTopOf`, a size is what the import adds
 * to that one. CI fails above the `ceiling`. A `target` is a budget that the code does not meet yet.
 */
export const CEILINGS = [
  {
    names: 'ErrorBoundary, useErrorBoundary, ErrorBoundaryGroup, useErrorBoundaryGroup',
    ceiling: 3660,
    target: 3650,
    peer: { from: '@suspensive/react' },
  },
  { names: 'lazy', ceiling: 7750, target: 7000, peer: { from: '@loadable/component', names: 'default' } },
  { names: RELOADING, ceiling: 16_900, target: 13_000 },
  {
    names: 'createResource, useResource, CacheBoundary',
    ceiling: 5100,
    target: 4750,
    peer: { from: 'swr', names: 'default' },
  },
  { names: `AsyncBoundary, ${RELOADING}`, ceiling: 22_100, target: 18_000 },
  { names: 'useRelease', onTopOf: RELOADING, ceiling: 650, target: 600 },
  { names: 'useDraft', onTopOf: RELOADING, ceiling: 1700 },
  { names: 'useIsClient', ceiling: 250 },
]

export const sizeOf = async ({ names, onTopOf }) =>
  onTopOf
    ? (await bundle(`${onTopOf}, ${names}`)).size - (await bundle(onTopOf)).size
    : (await bundle(names)).size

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
