import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { NEXT_ALONE, NEXT_LINE } from '../tests/integrations/frameworks/nextLine.js'
import { buildRelease } from '../tests/integrations/frameworks/stacks.js'

/** As in `sizes.js`. */
export const NEXT_BUDGET = { ceiling: 10_000 }

/** The gzipped size of the scripts that the home page's HTML names. */
async function firstScriptsOf(stack) {
  const output = join((await buildRelease(stack, 1)).root, stack.output)
  const html = readFileSync(join(output, 'server/app/index.html'), 'utf8')
  const paths = new Set([...html.matchAll(/src="\/_next\/([^"?]+\.js)/g)].map(([, path]) => path))
  return [...paths].reduce(
    (sum, path) => sum + gzipSync(readFileSync(join(output, path)), { level: 9 }).length,
    0,
  )
}

/** What `withBelay` adds to the first scripts of a Turbopack build. */
export const nextLineSize = async () => (await firstScriptsOf(NEXT_LINE)) - (await firstScriptsOf(NEXT_ALONE))
