import { Component, type ReactNode } from 'react'
import { Scope } from '../boundary/Scope'
import { ScopeContext } from '../boundary/ScopeContext'
import type { SuspensePlace } from './suspend'

/** A Suspense's link in the chain of scopes. It knows when its content last changed, and so whether a reader has left. */
export class SuspenseScope
  extends Scope<{ wake: () => void; givenAt: number; content: (marker: ReactNode) => ReactNode }>
  implements SuspensePlace
{
  wake = this.props.wake
  declare contentAt?: number

  override render() {
    const { content, givenAt } = this.props
    const marker = <Marker scope={this} givenAt={givenAt} />
    return <ScopeContext.Provider value={this}>{content(marker)}</ScopeContext.Provider>
  }
}

/** It stands beside the content, so it mounts each time that comes on screen. */
class Marker extends Component<{ scope: SuspenseScope; givenAt: number }> {
  override componentDidMount() {
    this.props.scope.contentAt = this.props.givenAt
  }

  override render() {
    return null
  }
}
