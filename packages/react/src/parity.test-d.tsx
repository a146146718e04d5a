import type { ComponentProps } from 'react'
import type * as suspensive from '@suspensive/react'
import type * as boundary from 'react-error-boundary'
import { expectTypeOf, test } from 'vitest'
import * as belay from '@belay/react'
import type * as compat from '@belay/react/compat'

test('what was written for @suspensive/react still fits', () => {
  expectTypeOf<suspensive.ErrorBoundaryProps>().toExtend<belay.ErrorBoundaryProps>()
  expectTypeOf<suspensive.ErrorBoundaryProps<typeof belay.HttpError>>().toExtend<
    belay.ErrorBoundaryProps<typeof belay.HttpError>
  >()
  expectTypeOf<suspensive.ErrorBoundaryFallbackProps<TypeError>>().toExtend<
    belay.ErrorBoundaryFallbackProps<TypeError>
  >()
  expectTypeOf<suspensive.ErrorBoundaryGroupProps>().toExtend<belay.ErrorBoundaryGroupProps>()
  expectTypeOf<suspensive.SuspenseProps>().toExtend<belay.SuspenseProps>()
  expectTypeOf<suspensive.DelayProps>().toExtend<belay.DelayProps>()
  expectTypeOf<suspensive.ClientOnlyProps>().toExtend<belay.ClientOnlyProps>()
  expectTypeOf<
    ComponentProps<typeof suspensive.DefaultPropsProvider>
  >().toExtend<belay.DefaultPropsProviderProps>()
  expectTypeOf<Parameters<typeof suspensive.reloadOnError>[0]>().toExtend<belay.ReloadOptions>()
  expectTypeOf(belay.lazy).toExtend<typeof suspensive.lazy>()
  expectTypeOf(belay.useErrorBoundary<TypeError>).toExtend<typeof suspensive.useErrorBoundary<TypeError>>()
  expectTypeOf(belay.useErrorBoundaryFallbackProps).toExtend<
    typeof suspensive.useErrorBoundaryFallbackProps
  >()
  expectTypeOf(belay.useErrorBoundaryGroup).toExtend<typeof suspensive.useErrorBoundaryGroup>()
})

test("Suspensive's .with takes the wrapped component's props as a type argument", () => {
  const Named = belay.Suspense.with<{ name: string }>({}, ({ name }) => name)
  const Caught = belay.ErrorBoundary.with<{ name: string }>(
    { fallback: null, shouldCatch: TypeError },
    ({ name }) => name,
  )
  return [<Named key="a" name="" />, <Caught key="b" name="" />]
})

test('the types of react-error-boundary are the same here', () => {
  expectTypeOf<compat.FallbackProps>().toEqualTypeOf<boundary.FallbackProps>()
  expectTypeOf<compat.OnErrorCallback>().toEqualTypeOf<boundary.OnErrorCallback>()
  expectTypeOf<compat.UseErrorBoundaryApi>().toEqualTypeOf<boundary.UseErrorBoundaryApi>()
  expectTypeOf<compat.ErrorBoundaryContextType>().branded.toEqualTypeOf<boundary.ErrorBoundaryContextType>()
  expectTypeOf<compat.ErrorBoundaryProps>().toExtend<boundary.ErrorBoundaryProps>()
  expectTypeOf<boundary.ErrorBoundaryProps>().toExtend<compat.ErrorBoundaryProps>()
  expectTypeOf<typeof compat.withErrorBoundary>().toExtend<typeof boundary.withErrorBoundary>()
})
