/** Finds a live release's files with no manifest: from its pages, through its scripts and stylesheets. */
import type { Downloads } from './downloads'
import { KeepAssetsError, orWarn, TransientError } from './errors'
import { get, type Body, type RequestOptions } from './http'
import { inParallel } from './inParallel'
import { getPage, type LivePage } from './livePage'
import { MOST_BYTES, MOST_FILES, tooLarge, type Asset } from './manifest'
import { isCode } from './names'
import { quote } from './paths'
import { inScript, inStylesheet } from './references'
import type { Run } from './source'
import { nameOf, pathWithin, urlOf, type Site } from './urls'
import { idsIn, isRuntime, readRuntime, type ChunkNamer } from './webpackChunks'

/** With no manifest, a file's size is not known. A download stops at this size, in case it never ends. */
const LARGEST_FILE = 200_000_000

const REMEDY = "To keep those, give --from the last deploy's folder once."

const isScript = (path: string) => /\.[cm]?js$/.test(path)

/**
 * Where a name in a script may lead. A bundler's list has paths from a folder above the script, as `assets/b.js` in
 * `assets/a.js`. For a name with no folder in it, that may be any of them.
 */
function fromScript(reference: string, script: string): string[] {
  if (/^\.{0,2}\/|^\w+:/.test(reference)) return [reference]
  const folders = script.split('/').slice(0, -1)
  const up = (levels: number) => '../'.repeat(levels) + reference
  if (reference.includes('/'))
    return [up(folders.length - Math.max(folders.indexOf(reference.split('/')[0]!), 0))]
  return [reference, ...folders.map((_, index) => up(index + 1))]
}

/** A file's size and hash, and its text if it is code that may be parsed. */
async function read(path: string, { chunks, isHtml, url }: Body, downloads: Downloads) {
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
  return { asset: await downloads.store(path, noted()), text: Buffer.concat(parts).toString() }
}

async function getOtherPages(site: Site, options: RequestOptions, { pages, warn }: Run) {
  if (pages.withParameters.length)
    warn(
      `The files of ${pages.withParameters.map(quote).join(', ')} could not be looked for, as the address has a parameter. ${REMEDY}`,
    )
  const found = await inParallel(
    pages.paths.filter((path) => path !== 'index.html'),
    (path, signal) =>
      getPage(site, path, { ...options, signal, isOptional: true }).catch(
        orWarn(warn, `The files of ${quote(path)} could not be found`),
      ),
  )
  return found.filter((page) => page !== undefined)
}

/** `named` is by a page or a stylesheet, `mentioned` by a string in a script, and `derived` from a chunk's id. */
type Lead = 'named' | 'mentioned' | 'derived'

export async function crawl(
  site: Site,
  home: LivePage,
  options: RequestOptions,
  run: Run,
  downloads: Downloads,
): Promise<Asset[]> {
  const { selection, warn } = run
  const found: Asset[] = []
  const seen = new Set<string>()
  let next: { path: string; lead: Lead }[] = []
  const chunkIds = new Set<string | number>()
  const runtimes: { namer: ChunkNamer; script: string }[] = []

  function follow(path: string | undefined, lead: Lead) {
    if (!path || seen.has(path)) return
    // Any string in a script may look like a path, so it counts only if it names code or has a hash.
    const isSure = lead !== 'mentioned'
    const isWanted = selection.has(path)
      ? isSure || isCode(path) || selection.isHashed(path)
      : isSure && isCode(path)
    if (!isWanted) return
    if (seen.add(path).size > MOST_FILES) throw tooLarge(`The release at ${site.pages.href}`)
    next.push({ path, lead })
  }

  function followFrom(script: string, name: string, lead: Lead) {
    for (const path of fromScript(name, site.prefix + script))
      follow(pathWithin(site.files, path, urlOf(script, site.files)), lead)
  }

  function noteChunks(code: string, script: string, isValid = true) {
    const namer = isValid && isRuntime(code) ? readRuntime(code) : undefined
    if (namer) runtimes.push({ namer, script })
    for (const id of [...idsIn(code), ...(namer?.ids ?? [])]) chunkIds.add(id)
    if (!isValid || (isRuntime(code) && !namer))
      warn(
        `Not all that ${quote(script)} loads could be found, as it works out names while it runs. ${REMEDY}`,
      )
  }

  async function visit({ path, lead }: (typeof next)[number], signal: AbortSignal) {
    const url = urlOf(path, site.files)
    const isOptional = !isCode(path) || !selection.has(path) || lead === 'derived'
    const file = await get(url, { ...options, signal, isOptional }, (body) =>
      read(path, body, downloads),
    ).catch((error: KeepAssetsError) => {
      if (!isOptional) throw error
      return orWarn(warn, `${quote(path)} is not kept`)(error)
    })
    if (!file) return
    if (selection.has(path)) found.push(file.asset)
    if (path.endsWith('.css'))
      for (const name of inStylesheet(file.text)) follow(pathWithin(site.files, name, url), 'named')
    if (!isScript(path)) return
    const { paths, isValid } = inScript(file.text)
    for (const name of paths) followFrom(path, name, 'mentioned')
    noteChunks(file.text, path, isValid)
  }

  for (const page of [home, ...(await getOtherPages(site, options, run))])
    for (const path of [...page.scripts, ...page.others]) follow(path, 'named')
  for (const code of home.inlineScripts) noteChunks(code, 'index.html')

  while (next.length) {
    const round = next
    next = []
    await inParallel(round, visit)
    for (const { namer, script } of runtimes)
      for (const name of [...chunkIds].flatMap(namer.filesOf)) followFrom(script, name, 'derived')
  }
  return found
}
