/** Sends a file's uses of one export, such as React's `lazy`, to a stand-in. Nothing else of the package or the file changes. */
import { attachScopes, type AttachedScope } from '@rollup/pluginutils'
import type { ExportNamedDeclaration, Identifier, ImportDeclaration, Literal, Node, Program } from 'estree'
import { MagicString } from 'magic-string'
import { walk } from './walk'

export interface Redirect {
  /** The packages that have the export. */
  sources: string[]
  name: string
  /** Statements that declare `local` as the stand-in. `original` is an expression for the export itself. */
  declare(local: string, original: string, source: string): string
}

export const lazyRedirect = (standIn: string): Redirect => ({
  sources: ['react'],
  name: 'lazy',
  declare: (local) => `import { lazy as ${local} } from ${JSON.stringify(standIn)};`,
})

/** Any other file has nothing to redirect and no loader to count, and is not parsed. */
export const mayUseLazy = (source: string): boolean =>
  /\blazy(Fn|RouteComponent)?\b|\bcreate(Browser|Hash)Router\b/.test(source) &&
  /\bfrom\s*["']react(-router(-dom)?)?["']|\bimport\s*\(/.test(source)

type Placed<Kind = Node> = Kind & { start: number; end: number; scope?: AttachedScope }

const placeOf = (node: Node): [start: number, end: number] => [(node as Placed).start, (node as Placed).end]

export const nameOf = (node: Node): unknown => (node as Identifier).name ?? (node as Literal).value

/** A name that is computed at run time is not known. */
const keyOf = (key: Node, isComputed: boolean) =>
  isComputed && key.type !== 'Literal' ? undefined : nameOf(key)

export interface Redirected {
  code: MagicString
  /** The names of the exports that the file uses. */
  used: Set<string>
  /** The file's own names for them. */
  aliases: Map<unknown, string>
}

export function redirect(source: string, program: Program, redirects: Redirect[]): Redirected {
  const result: Redirected = { code: new MagicString(source), used: new Set(), aliases: new Map() }
  const { code } = result
  /** The local names of a package as a whole, as in `import React from 'react'`. */
  const wholes = new Map<string, ImportDeclaration>()
  let names = 0
  const newName = () => `belay$${names++}`

  const find = ({ source }: ImportDeclaration | ExportNamedDeclaration, name: unknown) =>
    redirects.find((each) => each.name === name && each.sources.includes(`${source?.value}`))

  /** On the statement's own line, so that the order of imports and the numbers of lines stay as they are. */
  function declare(
    found: Redirect,
    statement: ImportDeclaration | ExportNamedDeclaration,
    original: string,
    local = newName(),
  ) {
    code.appendRight(
      placeOf(statement)[1],
      `;${found.declare(local, original, `${statement.source?.value}`)}`,
    )
    result.used.add(found.name)
    result.aliases.set(local, found.name)
    return local
  }

  function redirectImport(statement: ImportDeclaration) {
    for (const specifier of statement.specifiers) {
      const imported = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : 'default'
      const found = find(statement, imported)
      if (imported === 'default') wholes.set(specifier.local.name, statement)
      if (!found) continue
      const original = newName()
      code.update(...placeOf(specifier), `${found.name} as ${original}`)
      declare(found, statement, original, specifier.local.name)
    }
  }

  function redirectExport(statement: ExportNamedDeclaration) {
    if (!statement.specifiers.some(({ local }) => find(statement, nameOf(local)))) return
    const from = JSON.stringify(statement.source?.value)
    const statements = statement.specifiers.map((specifier) => {
      const found = find(statement, nameOf(specifier.local))
      if (!found) return `export { ${source.slice(...placeOf(specifier))} } from ${from}`
      const original = newName()
      const exported = `${declare(found, statement, original)} as ${source.slice(...placeOf(specifier.exported))}`
      return `import { ${found.name} as ${original} } from ${from};export { ${exported} }`
    })
    code.update(...placeOf(statement), statements.join(';'))
  }

  for (const statement of program.body) {
    if (statement.type === 'ImportDeclaration') redirectImport(statement)
    if (statement.type === 'ExportNamedDeclaration') redirectExport(statement)
  }
  for (const [name, { source }] of wholes)
    if (!redirects.some(({ sources }) => sources.includes(`${source.value}`))) wholes.delete(name)
  if (!wholes.size) return result

  let scope = attachScopes(program, 'scope')

  /** The stand-in for a member of a package as a whole. A local variable of the same name is not the package. */
  function standInFor(object: Node | null | undefined, member: unknown) {
    const whole = object?.type === 'Identifier' && !scope.contains(object.name) ? object.name : ''
    const statement = wholes.get(whole)
    const found = statement && find(statement, member)
    return found && declare(found, statement, `${whole}.${found.name}`)
  }

  walk(program, {
    enter(entered, parent, key) {
      const node = entered as Placed
      scope = node.scope ?? scope
      if (node.type === 'MemberExpression' && !(parent?.type === 'AssignmentExpression' && key === 'left')) {
        const standIn = standInFor(node.object, keyOf(node.property, node.computed))
        if (standIn) code.update(...placeOf(node), standIn)
      }
      if (node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern' && node.init) {
        const { init } = node
        const fields = node.id.properties.flatMap((property) => {
          if (property.type !== 'Property') return []
          const name = keyOf(property.key, property.computed)
          const standIn = standInFor(init, name)
          if (standIn) result.aliases.set(nameOf(property.value), `${name}`)
          return standIn ? `${name}: ${standIn}` : []
        })
        if (fields.length) code.update(...placeOf(init), `{ ...${nameOf(init)}, ${fields.join(', ')} }`)
      }
    },
    leave(left) {
      if ((left as Placed).scope) scope = scope.parent!
    },
  })
  return result
}
