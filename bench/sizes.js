import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

/** Each budget is in bytes, minified and gzipped, for a production build with React external. */
export const BUDGETS = [
  {
    names: 'ErrorBoundary, useErrorBoundary, ErrorBoundaryGroup, useErrorBoundaryGroup',
    budget: 2000,
    peer: { from: '@suspensive/react' },
  },
  {
    names: 'lazy, reloadOnChunkError',
    budget: 3000,
    peer: { from: '@loadable/component', names: 'default' },
  },
  {
    names: 'createResource, useResource, CacheBoundary',
    budget: 2500,
    peer: { from: 'swr', names: 'default' },
  },
  { names: 'useIsClient', budget: 250 },
  { names: '*', budget: 10_000 },
]

export async function bundle(names, from = '@belay/react') {
  const { outputFiles } = await build({
    stdin: {
      contents: `export ${names === '*' ? '*' : `{ ${names} }`} from '${from}'`,
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['react', 'react-dom'],
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  })
  return outputFiles[0].text
}

export const sizeOf = async (names, from) => gzipSync(await bundle(names, from), { level: 9 }).length
