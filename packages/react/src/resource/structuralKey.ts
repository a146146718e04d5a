import { BelayError } from '../internal/BelayError'

/** Text that is the same for params of the same structure, whatever the order of an object's keys. */
export function structuralKey(value: unknown, parents: unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (Object(value) !== value && typeof value !== 'symbol') return `${typeof value} ${value}`

  const object = value as Record<PropertyKey, unknown>
  const keyOf = (part: unknown) => structuralKey(part, [...parents, value])
  if (!parents.includes(value)) {
    const kind = Object.prototype.toString.call(value)
    // A Date or a URL; an array, a Map, a Set or URLSearchParams; a plain object, from any realm.
    if (typeof object.toJSON === 'function') return kind + keyOf(object.toJSON())
    if (object[Symbol.iterator]) return `${kind}[${[...(value as Iterable<unknown>)].map(keyOf)}]`
    if (!Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value)) {
      const fields = Object.entries(object).filter(([, field]) => field !== undefined)
      return `{${fields.map(keyOf).sort()}}`
    }
  }
  throw new BelayError('Give this resource a key option: its params are not plain data.')
}
