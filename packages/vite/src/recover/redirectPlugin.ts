/** Makes React's `lazy` Belay's, in the app's own files. */
import MagicString from 'magic-string'
import type { Plugin } from 'vite'
import { isAppFile } from '../appFiles'
import { virtualModule } from '../bundle'
import { edited } from '../edit'

const STAND_IN = 'virtual:belay/react'

/** The default export stands in for `import React` and `import * as React`. */
const standInCode = `
import * as React from 'react'
import { lazy as belayLazy, reloadOnChunkError } from '@belay/react'
import options from 'virtual:belay/recover-options'

const appLazy = /* @__PURE__ */ belayLazy.create(/* @__PURE__ */ reloadOnChunkError(options))
export const lazy = (load) => appLazy(load)
export default /* @__PURE__ */ Object.assign({}, React, { lazy })
`

/** The parts of an ESTree node that are read here. */
interface Node {
  type: string
  start: number
  end: number
  source?: { value: unknown } | null
  specifiers?: (Node & { local: Name; imported?: Name })[]
}
type Name = { name?: string; value?: unknown }

const nameOf = ({ name, value }: Name) => name ?? value

/** Moves `lazy`, and React as a whole, from a statement about `'react'` to statements about the stand-in. */
function redirect(statement: Node, source: string, result: MagicString) {
  const keyword = statement.type === 'ImportDeclaration' ? 'import' : 'export'
  const kept: string[] = []
  const moved: string[] = []
  for (const specifier of statement.specifiers ?? []) {
    const text = source.slice(specifier.start, specifier.end)
    const isWhole =
      specifier.type === 'ImportDefaultSpecifier' || specifier.type === 'ImportNamespaceSpecifier'
    if (isWhole) moved.push(`default as ${specifier.local.name}`)
    else if (['lazy', 'default'].includes(`${nameOf(specifier.imported ?? specifier.local)}`))
      moved.push(text)
    else kept.push(text)
  }
  if (!moved.length) return
  const rest = kept.length ? `${keyword} { ${kept.join(', ')} } from 'react';` : ''
  result.update(
    statement.start,
    statement.end,
    `${rest}${keyword} { ${moved.join(', ')} } from '${STAND_IN}';`,
  )
}

export const lazyPlugin = (): Plugin => ({
  name: 'belay:recover-lazy',
  enforce: 'post',
  applyToEnvironment: ({ config }) => !config.build.lib,
  // Otherwise `vite dev` finds it late, and reloads the page.
  config: () => ({ optimizeDeps: { include: ['@belay/react'] } }),
  ...virtualModule(STAND_IN, () => standInCode),
  transform: {
    filter: { id: { exclude: /node_modules/ }, code: /\blazy\b/ },
    handler(code, id) {
      if (!/from\s*["']react["']/.test(code) || !isAppFile(id, this.environment.config.root)) return null
      const result = new MagicString(code)
      for (const statement of this.parse(code).body as Node[])
        if (statement.source?.value === 'react') redirect(statement, code, result)
      return edited(result)
    },
  },
})
