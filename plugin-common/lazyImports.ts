/** Finds the imports of a file that `recover` looks after, for the count at the end of a build. */
import type { Node, Program } from 'estree'
import { nameOf, redirect, type Redirect } from './redirect'
import { walk } from './walk'

/** What an import is the loader of. */
export type Owner = 'lazy' | 'data-route' | 'tanstack-route'

export interface LazyImport {
  specifier: string
  owner: Owner
}

/** `aliases` are the file's own names for React's `lazy`. */
export function findLazyImports(program: Program, aliases: Map<unknown, string>): LazyImport[] {
  const variables = new Map<unknown, Node>()
  const loaders: [loader: Node, owner: Owner][] = []
  /** Belay's own `lazy` has the options that the app gives it. */
  const isOwnLazy = program.body.some(
    (node) =>
      node.type === 'ImportDeclaration' &&
      node.source.value === '@belay/react' &&
      node.specifiers.some(({ local }) => local.name === 'lazy'),
  )

  function ownerOf(callee: Node): Owner | undefined {
    if (callee.type === 'MemberExpression') {
      if (nameOf(callee.property) !== 'lazy') return
      // TanStack Router has `createRoute(…).lazy(load)`.
      return callee.object.type === 'CallExpression' ? 'tanstack-route' : 'lazy'
    }
    const name = aliases.get(nameOf(callee)) ?? nameOf(callee)
    if (name === 'lazyRouteComponent' || name === 'lazyFn') return 'tanstack-route'
    return name === 'lazy' && !isOwnLazy ? 'lazy' : undefined
  }

  walk(program, {
    enter(node) {
      if (node.type === 'VariableDeclarator' && node.init) variables.set(nameOf(node.id), node.init)
      if (node.type === 'FunctionDeclaration' && node.id) variables.set(node.id.name, node.body)
      if (node.type === 'Property' && nameOf(node.key) === 'lazy' && node.value.type !== 'ObjectExpression')
        loaders.push([node.value, 'data-route'])
      const owner = node.type === 'CallExpression' && node.arguments[0] && ownerOf(node.callee)
      if (owner) loaders.push([node.arguments[0]!, owner])
    },
  })

  const found = new Map<Node, LazyImport>()
  for (const [loader, owner] of loaders)
    walk((loader.type === 'Identifier' && variables.get(loader.name)) || loader, {
      enter(node) {
        if (node.type !== 'ImportExpression') return
        const { source } = node
        const isPlainTemplate = source.type === 'TemplateLiteral' && !source.expressions.length
        const specifier = isPlainTemplate
          ? source.quasis[0]!.value.cooked
          : source.type === 'Literal' && source.value
        if (typeof specifier === 'string') found.set(node, { specifier, owner })
      },
    })
  return [...found.values()]
}

/**
 * Redirects a file, and finds its loaders. It gives nothing for a file that only the bundler can read: one that is not
 * JavaScript yet, or generated code that is nested too deeply to be walked.
 */
export function redirectAndCount(source: string, parse: () => object, redirects: Redirect[]) {
  let program: Program | undefined
  try {
    program = parse() as Program
    const redirected = redirect(source, program, redirects)
    return { ...redirected, lazyImports: findLazyImports(program, redirected.aliases) }
  } catch (error) {
    if (program && !(error instanceof RangeError)) throw error
  }
}
