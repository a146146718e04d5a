/** The files that a page, a stylesheet or a script names. */
import { tokenizer, tokTypes, type Token } from 'acorn'
import parseValues from 'postcss-value-parser'

export interface PageReferences {
  /** What a `<base>` says. */
  base?: string
  scripts: string[]
  /** Stylesheets, images and the like, and the paths in inline code. */
  others: string[]
  inlineScripts: string[]
}

export function inStylesheet(css: string): string[] {
  const found: string[] = []
  parseValues(css).walk(({ type, value }, index, siblings) => {
    const node = siblings[index]!
    if (node.type === 'function' && /^url$/i.test(value) && node.nodes[0]) found.push(node.nodes[0].value)
    // As after `@import`, or in `image-set()`.
    if (type === 'string' && looksLikePath(value)) found.push(value)
  })
  return found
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
    else if (node.tagName === 'style') page.others.push(...inStylesheet(text))
    else if (node.tagName === 'link' && href)
      page[/modulepreload/i.test(rel) ? 'scripts' : 'others'].push(href)
    else
      page.others.push(
        ...[src, ...(srcset?.split(',') ?? [])].flatMap((url) => url?.trim().split(' ')[0] || []),
      )
  }
  for (const code of page.inlineScripts) page.others.push(...inScript(code).paths)
  return page
}
