import { Component, useInsertionEffect, type ReactNode } from 'react'
import { Scope } from '../boundary/Scope'
import { ScopeContext } from '../boundary/ScopeContext'
import type { SuspensePlace } from './suspend'

/** A Suspense's link in the chain of scopes. It tells a reader who still waits from one who has left. */
export class SuspenseScope
  extends Scope<{ wake: () => void; content: (marker: ReactNode) => ReactNode }>
  implements SuspensePlace
{
  wake = this.props.wake
  latestTry = 0
  shownTry = 0

  override render() {
    return (
      <ScopeContext.Provider value={this}>
        <Stamp scope={this} />
        {this.props.content(<TryMarker scope={this} />)}
      </ScopeContext.Provider>
    )
  }

  /** In a hidden `<Activity>`, this is long before it mounts. */
  noteCommit() {
    this.stamp = {}
  }
}

function Stamp({ scope }: { scope: SuspenseScope }) {
  useInsertionEffect(() => scope.noteCommit(), [scope])
  return null
}

/** Stands before the content, so it renders as each try begins, and mounts as one comes on screen. */
class TryMarker extends Component<{ scope: SuspenseScope }> {
  override componentDidMount() {
    this.props.scope.shownTry = this.props.scope.latestTry
  }

  override render() {
    this.props.scope.latestTry++
    return null
  }
}
