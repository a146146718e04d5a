/**
 * webpack and Rspack put a chunk's name together at run time, in a small function of its id. That function is read
 * here as data. None of the site's code is run.
 */
import { parse, type AnyNode, type Function as FunctionNode } from 'acorn'
import { simple as walk } from 'acorn-walk'

type Id = string | number

export interface ChunkNamer {
  /** The ids that the runtime itself mentions. */
  ids: Id[]
  /** The files of one chunk, relative to the output folder. */
  filesOf(id: Id): string[]
}

/** The runtime's names for the functions that return the file name of a chunk's script, and of its stylesheet in two plugins. */
const NAMERS = ['u', 'miniCssF', 'k']

/** With `output.module` it has no error of its own, and imports the name that it has put together. */
export const isRuntime = (code: string): boolean =>
  (code.includes('ChunkLoadError') && /Loading chunk (["']|\$\{)/.test(code)) ||
  /\bimport\([^()]{0,200}\.u\(/.test(code)

/** The ids that a script asks for, as in `__webpack_require__.e(42)`. */
export const idsIn = (code: string): Id[] =>
  [...code.matchAll(/\.e\((?:\/\*.*?\*\/\s*)?(?:(\d+(?:e\d+)?)|["'`]([^"'`\n]+)["'`])[,)]/g)].map(
    ([, number, name]) => name ?? Number(number),
  )

class Unreadable extends Error {}

interface Scope {
  parameter?: string
  id?: Id
  /** What `__webpack_require__.h()` returns. */
  buildHash?: unknown
}

const keyOf = (node: AnyNode) =>
  node.type === 'Identifier' ? node.name : node.type === 'Literal' ? (node.value as Id) : undefined

/** Works out the few kinds of expression and statement that those functions are made of. */
function evaluate(node: AnyNode, scope: Scope): unknown {
  const valueOf = (part: AnyNode) => evaluate(part, scope)
  if (node.type === 'Literal') return node.value
  if (node.type === 'Identifier' && node.name === scope.parameter) return scope.id
  if (node.type === 'TemplateLiteral')
    return node.quasis
      .map(
        ({ value }, index) =>
          value.cooked + (index < node.expressions.length ? `${valueOf(node.expressions[index]!)}` : ''),
      )
      .join('')
  if (node.type === 'BinaryExpression' && node.operator === '+')
    return `${valueOf(node.left)}${valueOf(node.right)}`
  if (node.type === 'BinaryExpression' && /^===?$/.test(node.operator))
    return `${valueOf(node.left)}` === `${valueOf(node.right)}`
  if (node.type === 'LogicalExpression' && node.operator !== '&&')
    return valueOf(node.left) || valueOf(node.right)
  if (node.type === 'ConditionalExpression')
    return valueOf(valueOf(node.test) ? node.consequent : node.alternate)
  if (node.type === 'MemberExpression' && node.computed && node.object.type === 'ObjectExpression') {
    const key = `${valueOf(node.property)}`
    const found = node.object.properties.find(
      (each) => each.type === 'Property' && `${keyOf(each.key)}` === key,
    )
    return found?.type === 'Property' ? valueOf(found.value) : undefined
  }
  if (node.type === 'CallExpression' && node.callee.type === 'MemberExpression' && scope.buildHash) {
    const method = keyOf(node.callee.property)
    if (method === 'h') return scope.buildHash
    if (method === 'slice')
      return `${valueOf(node.callee.object)}`.slice(...(node.arguments.map(valueOf) as number[]))
  }
  if (node.type === 'ReturnStatement' && node.argument) return valueOf(node.argument)
  if (node.type === 'IfStatement' && !node.alternate)
    return valueOf(node.test) ? valueOf(node.consequent) : undefined
  if (node.type === 'BlockStatement')
    return node.body.reduce<unknown>((returned, statement) => returned ?? valueOf(statement), undefined)
  throw new Unreadable()
}

/** Returns `null` for a function that has other code in it. */
function call({ params: [parameter], body }: FunctionNode, scope: Scope) {
  try {
    return evaluate(body, { ...scope, parameter: parameter && `${keyOf(parameter)}` })
  } catch (error) {
    if (error instanceof Unreadable) return null
    throw error
  }
}

function idsMentionedIn({ body }: FunctionNode) {
  const ids: (Id | undefined)[] = []
  walk(body, {
    Property: ({ key }) => void ids.push(keyOf(key)),
    BinaryExpression({ operator, left, right }) {
      if (operator !== '+') ids.push(...[left, right].filter(({ type }) => type === 'Literal').map(keyOf))
    },
  })
  return ids.filter((id) => id !== undefined)
}

/** The functions that are assigned to a property, by its name. Minified code may use the same name for others. */
function functionsIn(code: string) {
  const found: { name: unknown; node: FunctionNode }[] = []
  walk(
    parse(code, {
      ecmaVersion: 'latest',
      allowImportExportEverywhere: true,
      allowAwaitOutsideFunction: true,
    }),
    {
      AssignmentExpression({ left, right }) {
        const isFunction = right.type === 'ArrowFunctionExpression' || right.type === 'FunctionExpression'
        if (isFunction && left.type === 'MemberExpression')
          found.push({ name: keyOf(left.property), node: right })
      },
    },
  )
  return (...names: string[]) => found.filter(({ name }) => names.includes(`${name}`)).map(({ node }) => node)
}

/** Returns `undefined` if the runtime names its scripts in a way that cannot be read. */
export function readRuntime(code: string): ChunkNamer | undefined {
  let functionsNamed: ReturnType<typeof functionsIn>
  try {
    functionsNamed = functionsIn(code)
  } catch {
    return undefined
  }
  const buildHash = functionsNamed('h')
    .map((node) => call(node, {}))
    .find((value) => typeof value === 'string')
  const isReadable = (node: FunctionNode) => typeof call(node, { id: '', buildHash }) === 'string'
  if (!functionsNamed('u').some(isReadable)) return undefined

  const namers = functionsNamed(...NAMERS).filter(isReadable)
  return {
    ids: namers.flatMap(idsMentionedIn),
    filesOf: (id) =>
      namers
        .map((node) => call(node, { id, buildHash }))
        // A chunk with no stylesheet has no hash in that function's table.
        .filter((name): name is string => typeof name === 'string' && !name.includes('undefined')),
  }
}
