import { isPlainObject } from './structuralKey'

/** A copy of whatever counts as structure in a key. Functions and instances of other classes are shared. */
export function copyOf(value: unknown, copies = new Map<unknown, unknown>()): unknown {
  if (Object(value) !== value) return value
  if (copies.has(value)) return copies.get(value)
  const { constructor } = value as { constructor: new (source: unknown) => unknown }
  if (/ (Date|URL|URLSearchParams|Map|Set)]/.test(Object.prototype.toString.call(value)))
    return new constructor(value)
  if (!Array.isArray(value) && !isPlainObject(value)) return value

  const copy = (Array.isArray(value) ? [...value] : { ...(value as object) }) as Record<string, unknown>
  copies.set(value, copy)
  for (const name in copy) copy[name] = copyOf(copy[name], copies)
  return copy
}
