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
    ceiling: 3880,
    target: 3650,
    peer: { from: '@suspensive/react' },
  },
  { names: 'lazy', ceiling: 7480, target: 6500, peer: { from: '@loadable/component', names: 'default' } },
  { names: RELOADING, ceiling: 12_060, target: 9000 },
  {
    names: 'createResource, useResource, CacheBoundary',
    ceiling: 5260,
    target: 4800,
    peer: { from: 'swr', names: 'default' },
  },
  { names: `AsyncBoundary, ${RELOADING}`, ceiling: 17_830, target: 14_500 },
  { names: 'useRelease', onTopOf: RELOADING, ceiling: 2700 },
  { names: 'useDraft', onTopOf: RELOADING, ceiling: 2100 },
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
    // An app's bundler makes a chunk of the judge, which a healthy page never loads.
    external: ['react', 'react-dom', '*/belay-judge.js'],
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
