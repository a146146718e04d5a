import { BelayError } from '../internal/BelayError'
import { optionsOf } from './createResource'
import type { AnyResource } from './types'

/** From any realm, or with no prototype. */
export const isPlainObject = (value: unknown): boolean =>
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)

/** Text that is the same for params of the same structure, whatever the order of an object's keys. */
function structuralKey(value: unknown, parents: unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (Object(value) !== value && typeof value !== 'symbol') return `${typeof value} ${value}`

  const object = value as Record<PropertyKey, unknown>
  const keyOfPart = (part: unknown) => structuralKey(part, [...parents, value])
  if (!parents.includes(value)) {
    const kind = Object.prototype.toString.call(value)
    // A Date or a URL; an array, a Map, a Set or URLSearchParams; a plain object.
    if (typeof object.toJSON === 'function') return kind + keyOfPart(object.toJSON())
    if (object[Symbol.iterator]) return `${kind}[${[...(value as Iterable<unknown>)].map(keyOfPart)}]`
    if (isPlainObject(value)) {
      const fields = Object.entries(object).filter(([, field]) => field !== undefined)
      return `{${fields.map(keyOfPart).sort()}}`
    }
  }
  throw new BelayError('Give this resource a key option: its params are not plain data.')
}

export function keyOf(resource: AnyResource, params: unknown): string {
  const { key } = optionsOf(resource)
  return structuralKey(key ? key(params) : params)
}
