/** The files that a page, a stylesheet or a script names. */
import * as css from '@csstools/css-tokenizer'
import { tokenizer, tokTypes, type Token } from 'acorn'

export interface PageReferences {
  /** What a `<base>` says. */
  base?: string
  scripts: string[]
  /** Stylesheets, images and the like, and the paths in inline code. */
  others: string[]
  inlineScripts: string[]
}

/** Token by token, since the tree of a large stylesheet would not fit in memory. */
export function inStylesheet(text: string): string[] {
  const found = new Set<string>()
  const { nextToken, endOfFile } = css.tokenizer({ css: text })
  for (let isInUrl = false; !endOfFile();) {
    const token = nextToken()
    // A string is a path also after `@import`, or in `image-set()`.
    if (css.isTokenURL(token) || (css.isTokenString(token) && (isInUrl || looksLikePath(token[4].value))))
      found.add(token[4].value)
    if (!css.isTokenWhitespace(token)) isInUrl = css.isTokenFunction(token) && /^url$/i.test(token[4].value)
  }
  return [...found]
}

const looksLikePath = (text: string) => text.length < 1000 && /^[^\n<>{}]+\.\w{1,7}([?#]\S*)?$/.test(text)

/** Every string that looks like a path: imports, Vite's lists of dependencies, workers and images alike. */
export function inScript(code: string): { paths: string[]; isValid: boolean } {
  const paths = new Set<string>()
  let isValid = true
  try {
    for (const token of tokenizer(code, { ecmaVersion: 'latest' })) {
      const { type, value } = token as Token & { value: string }
      if (type !== tokTypes.string && type !== tokTypes.template) continue
      if (looksLikePath(value)) paths.add(value)
    }
  } catch {
    isValid = false
  }
  return { paths: [...paths], isValid }
}

const ISLAND_SCRIPTS = ['component-url', 'renderer-url', 'before-hydration-url']

export async function inPage(html: string): Promise<PageReferences> {
  // parse5 has no CommonJS build, and this package has one.
  const { parse } = await import('parse5')
  const page: PageReferences = { scripts: [], others: [], inlineScripts: [] }
  // One by one, as a spread of very many would overflow the stack.
  const addOthers = (paths: string[]) => paths.forEach((path) => page.others.push(path))
  const nodes = [...parse(html).childNodes]
  for (const node of nodes) {
    if (!('attrs' in node)) continue
    for (const child of node.childNodes) nodes.push(child)
    const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]))
    const { src, href, srcset, rel = '' } = attributes
    const [first] = node.childNodes
    const text = first && 'value' in first ? first.value : ''
    if (node.tagName === 'base') page.base ??= href
    else if (node.tagName === 'script' && src) page.scripts.push(src)
    else if (node.tagName === 'script') page.inlineScripts.push(text)
    else if (node.tagName === 'astro-island')
      page.scripts.push(...ISLAND_SCRIPTS.flatMap((name) => attributes[name] ?? []))
    else if (node.tagName === 'style') addOthers(inStylesheet(text))
    else if (node.tagName === 'link' && href)
      page[/modulepreload/i.test(rel) ? 'scripts' : 'others'].push(href)
    else addOthers([src, ...(srcset?.split(',') ?? [])].flatMap((url) => url?.trim().split(' ')[0] || []))
  }
  for (const code of page.inlineScripts) addOthers(inScript(code).paths)
  return page
}
