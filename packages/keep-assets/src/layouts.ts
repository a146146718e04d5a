/** How each framework lays out its build. */
import { readdirSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { matcher } from './globs'

export interface Layout {
  name: string
  /** The folders that the framework builds into by default. */
  outputs: string[]
  /** It is recognised by these paths in its output folder. A `*` may stand in the last part of each. */
  has: string[]
  /** And by the absence of these. */
  lacks?: string[]
  /** The folder within the output that the host serves. Default: all of it. */
  served?: string
  /** Where the site serves that folder. Default: at its root. */
  urlPrefix?: string
  /** The served files that are named by their content, even if the hash happens to look like a word. */
  hashed?: RegExp
  /** A file in the output that lists the pages, where the served folder has no HTML. */
  pageList?: string
}

/** The app's own `public/assets` lands here too, so only scripts and stylesheets are assumed to have a hash. */
const VITE_ASSETS = /^assets\/.*-[\w-]{8}\.([cm]?js|css|wasm)(\.(map|gz|br))*$/
const ASTRO_ASSETS = /^_astro\//

const NEXT = {
  outputs: ['.next'],
  lacks: ['export-detail.json'],
  urlPrefix: '_next/static/',
  hashed: /^/,
  pageList: 'app-path-routes-manifest.json',
}

/** Vercel's adapter copies the static files here within `next build`, and deploys only the copy. */
const UNDER_VERCEL = 'output/static/_next/static'

/** The first that fits counts. */
export const LAYOUTS: Layout[] = [
  { ...NEXT, name: "Next.js with Vercel's adapter", has: ['BUILD_ID', UNDER_VERCEL], served: UNDER_VERCEL },
  { ...NEXT, name: 'Next.js', has: ['BUILD_ID', 'static'], served: 'static' },
  { name: 'Next.js', outputs: ['out'], has: ['_next/static'], hashed: /^_next\/static\// },
  {
    name: 'React Router',
    outputs: ['build'],
    has: ['client/assets/manifest-*.js'],
    lacks: ['index.html'],
    served: 'client',
    hashed: VITE_ASSETS,
  },
  {
    name: 'Astro',
    outputs: ['dist'],
    has: ['client/_astro', 'server'],
    lacks: ['index.html'],
    served: 'client',
    hashed: ASTRO_ASSETS,
  },
  {
    name: 'TanStack Start or Vite',
    outputs: ['dist'],
    has: ['client/assets', 'server'],
    lacks: ['index.html'],
    served: 'client',
    hashed: VITE_ASSETS,
  },
  { name: 'Astro', outputs: ['dist'], has: ['_astro'], hashed: ASTRO_ASSETS },
  { name: 'Rsbuild', outputs: ['dist', 'build'], has: ['static/js'], hashed: /^static\/.*\.[\da-f]{8,}\./ },
  { name: 'Vite', outputs: ['dist', 'build'], has: ['assets'], hashed: VITE_ASSETS },
  { name: 'a static site', outputs: ['dist', 'build'], has: ['index.html'] },
]

function contains(folder: string, path: string) {
  try {
    return readdirSync(join(folder, dirname(path))).some((name) => matcher([basename(path)])(name))
  } catch {
    return false
  }
}

export const fits = ({ has, lacks = [] }: Layout, output: string): boolean =>
  has.every((path) => contains(output, path)) && !lacks.some((path) => contains(output, path))
