import type { Node } from 'estree'
// @ts-expect-error -- its manifest hides its types. Version 3 has them, but CommonJS cannot load that.
import { walk as untypedWalk } from 'estree-walker'

type Visit = (node: Node, parent: Node | null, key: string | null) => void

export const walk: (root: Node, visitor: { enter: Visit; leave?: Visit }) => void = untypedWalk
