import type { Defaults } from '../boundary/defaults'
import { checkAmount } from '../internal/BelayError'

/** Props that apply wherever a component leaves them out. Pass `null` to a component to turn a default off. */
export class DefaultProps {
  declare ErrorBoundary?: Defaults['ErrorBoundary']
  declare Suspense?: Defaults['Suspense']
  declare Delay?: Defaults['Delay']

  constructor(defaults: DefaultProps = {}) {
    checkAmount('ms', defaults.Delay?.ms)
    checkAmount('delay', defaults.Suspense?.delay)
    checkAmount('minDuration', defaults.Suspense?.minDuration)
    Object.assign(this, defaults)
  }
}
