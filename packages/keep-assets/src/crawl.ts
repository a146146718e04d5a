/** Finds a live release's files with no manifest: from its pages, through its scripts and stylesheets. */
import { posix } from 'node:path'
import { orWarn, TransientError } from './errors'
import { get, type Body, type RequestOptions } from './http'
import { inParallel } from './inParallel'
import { getPage, type LivePage } from './livePage'
import { MOST_BYTES, MOST_FILES, tooLarge, type Asset } from './manifest'
import { isCode, isVersioned } from './names'
import { quote } from './paths'
import { inScript, inStylesheet } from './references'
import { measure } from './scan'
import type { Run } from './source'
import { nameOf, pathWithin, urlOf } from './urls'

/** No manifest gives a size here, so this is where a download with no end stops. */
const LARGEST_FILE = 200_000_000

const isScript = (path: string) => /\.[cm]?js$/.test(path)

/** A bundler's list has paths from a folder above the script, as `assets/b.js` in `assets/a.js`. */
function fromScript(reference: string, script: string) {
  if (/^\.{0,2}\/|^\w+:/.test(reference) || !reference.includes('/')) return reference
  const folders = posix.dirname(script).split('/')
  const shared = Math.max(folders.indexOf(reference.split('/')[0]!), 0)
  return '../'.repeat(folders[0] === '.' ? 0 : folders.length - shared) + reference
}

/** A file's size and hash, and its text if it is code that may be parsed. */
async function read(path: string, { chunks, isHtml, url }: Body) {
  // A host for single-page apps answers with the app's HTML for any file that it does not have.
  if (isHtml) return undefined
  const parts: Uint8Array[] = []
  let size = 0
  async function* noted() {
    for await (const chunk of chunks) {
      size += chunk.length
      if (size > LARGEST_FILE) throw new TransientError(`${nameOf(url)} is over 200 MB.`)
      if (isCode(path) && size <= MOST_BYTES) parts.push(chunk)
      yield chunk
    }
  }
  return { asset: await measure(path, noted()), text: Buffer.concat(parts).toString() }
}

export async function crawl(
  base: URL,
  home: LivePage,
  options: RequestOptions,
  { selection, pages, warn }: Run,
): Promise<Asset[]> {
  const others = await inParallel(
    pages.paths.filter((path) => path !== 'index.html'),
    (path, signal) =>
      getPage(base, path, { ...options, signal, isOptional: true }).catch(
        orWarn(warn, `The files of ${quote(path)} could not be found`),
      ),
  )
  const found: Asset[] = []
  const seen = new Set<string>()
  let next: string[] = []

  function follow(path: string | undefined, isSure: boolean) {
    // Any string in a script may look like a path, so such a one has to be code or have a hash.
    const isWanted =
      path && (selection.has(path) ? isSure || isCode(path) || isVersioned(path) : isSure && isCode(path))
    if (!isWanted || seen.has(path)) return
    if (seen.add(path).size > MOST_FILES) throw tooLarge(`The release at ${base.href}`)
    next.push(path)
  }

  async function visit(path: string, signal: AbortSignal) {
    const url = urlOf(path, base)
    const isOptional = !isCode(path) || !selection.has(path)
    const getting = get(url, { ...options, signal, isOptional }, (body) => read(path, body))
    const file = await (isOptional ? getting.catch(orWarn(warn, `${quote(path)} is not kept`)) : getting)
    if (!file) return
    if (selection.has(path)) found.push(file.asset)
    if (path.endsWith('.css'))
      for (const name of inStylesheet(file.text)) follow(pathWithin(base, name, url), true)
    if (!isScript(path)) return
    const { paths, isComplete } = inScript(file.text)
    for (const name of paths) follow(pathWithin(base, fromScript(name, path), url), false)
    if (!isComplete)
      warn(
        `Not all that ${quote(path)} loads could be found, as with webpack's chunks. To keep those, give --from the last deploy's folder once.`,
      )
  }

  for (const page of [home, ...others])
    for (const path of page ? [...page.scripts, ...page.others] : []) follow(path, true)
  while (next.length) {
    const round = next
    next = []
    await inParallel(round, visit)
  }
  return found
}
