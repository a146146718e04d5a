import { createRef, forwardRef, type ComponentProps } from 'react'
import { expectTypeOf, test } from 'vitest'
import {
  AsyncBoundary,
  Defer,
  ErrorBoundary,
  Suspense,
  lazy,
  lazyByProps,
  reloadOnChunkError,
  retryImport,
} from '@belay/react'

const Field = forwardRef<HTMLInputElement, { label: string }>((_, ref) => <input ref={ref} />)
const Chart = ({ points }: { points: number[] }) => points.length
const load = async () => ({ default: Field, Chart, version: 1 })

test('lazy keeps prop and ref types, through factories too', () => {
  const Lazy = lazy.create(reloadOnChunkError()).create({})(load, {
    onError: ({ error }) => expectTypeOf(error).toBeUnknown(),
  })
  return [
    <Lazy key="right" label="" ref={createRef<HTMLInputElement>()} />,
    // @ts-expect-error -- the ref is an input's
    <Lazy key="wrong" label="" ref={createRef<HTMLVideoElement>()} />,
  ]
})

test('export is checked', () => {
  const Named = lazy(load, { export: 'Chart' })
  expectTypeOf(Named).parameter(0).toEqualTypeOf<ComponentProps<typeof Chart>>()
  // @ts-expect-error -- there is no such export
  lazy(load, { export: 'Table' })
  // @ts-expect-error -- it is not a component
  lazy(load, { export: 'version' })
  // @ts-expect-error -- there is no default export
  lazy(async () => ({ Chart }))
})

test('lazyByProps has the props of both sides, and a typed key', () => {
  const Keyed = lazyByProps(({ kind }: { kind: 'a' | 'b' }) => kind, load, { export: 'Chart' })
  const Untyped = lazyByProps(
    ({ name }: { name: string }) => name,
    (name) => import(`./pages/${name}.js`),
  )
  expectTypeOf(Keyed.prefetch).parameter(0).toEqualTypeOf<'a' | 'b'>()
  // @ts-expect-error -- `points` is required
  return [<Keyed key="wrong" kind="a" />, <Untyped key="right" name="" />]
})

test("retryImport keeps the module's type", () => {
  expectTypeOf(retryImport(load)).returns.toEqualTypeOf<ReturnType<typeof load>>()
})

test("Defer takes its wrapper's props", () => [
  <Defer key="right" as="a" href="/" />,
  // @ts-expect-error -- a div has no href
  <Defer key="wrong" href="/" />,
])

test('.with keeps the props, the ref and the prefetch of a lazy component', () => {
  const Part = lazy(load)
  const wrapped = [
    AsyncBoundary.with(({ label }) => ({ resetKeys: [expectTypeOf(label).toBeString()] }), Part),
    ErrorBoundary.with({ fallback: ({ error }) => error.message }, Part),
    Suspense.with({}, Part),
  ] as const
  for (const Wrapped of wrapped) {
    expectTypeOf(Wrapped.prefetch).toEqualTypeOf(Part.prefetch)
    expectTypeOf(<Wrapped label="Name" ref={createRef<HTMLInputElement>()} />).toBeObject()
    // @ts-expect-error -- the label is missing
    expectTypeOf(<Wrapped />).toBeObject()
  }
})
