import type { ErrorInfo, ReactNode } from 'react'
import { Scope } from './Scope'

export interface ErrorBoundaryObserverProps {
  children?: ReactNode
  /** Called for each error that a boundary below shows, after that boundary's own `onError`. */
  onError?: (error: Error, info: ErrorInfo) => void
  /** Called for each reset of a boundary below, before its children render again. */
  onReset?: () => void
}

export class Observer extends Scope<ErrorBoundaryObserverProps> {}
