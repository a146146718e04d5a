import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { highlight } from 'sugar-high'
import type { Plugin } from 'vite'

const REGION = /^( *)\/\/ #region (\w+): (.+)\n([^]*?)\n *\/\/ #endregion/gm

function excerptsIn(root: string, file: string) {
  const source = readFileSync(join(root, file), 'utf8').replaceAll('\r\n', '\n')
  return [...source.matchAll(REGION)].map(([, indent, page, title, code = '']) => ({
    page,
    title,
    file,
    html: highlight(code.replace(new RegExp(`^${indent}`, 'gm'), '')),
  }))
}

/** Offers the demo's own source, as marked by regions named `Page: title`, as the module `virtual:excerpts`. */
export const excerpts = (root: string): Plugin => ({
  name: 'excerpts',
  resolveId: (id) => (id === 'virtual:excerpts' ? '\0excerpts' : undefined),
  load(id) {
    if (id !== '\0excerpts') return undefined
    const files = ['src', 'server'].flatMap((folder) =>
      readdirSync(join(root, folder), { recursive: true })
        .map((name) => `${folder}/${name}`)
        .sort(),
    )
    const all = files.filter((file) => /\.tsx?$/.test(file)).flatMap((file) => excerptsIn(root, file))
    // Each page's own file comes first.
    const isOwn = ({ page, file }: (typeof all)[number]) => Number(file.endsWith(`/${page}.tsx`))
    all.sort((a, b) => isOwn(b) - isOwn(a))
    return `export default ${JSON.stringify(all)}`
  },
})
