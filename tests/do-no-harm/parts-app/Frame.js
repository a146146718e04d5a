import { Component, createElement as h, Suspense } from 'react'

/** A hand-written boundary around a Suspense. A server renders it too. */
export class Frame extends Component {
  static getDerivedStateFromError = (error) => ({ error })
  state = {}

  render() {
    const { error } = this.state
    if (!error) return h(Suspense, null, this.props.children)
    const onClick = () => this.setState({ error: undefined })
    return h('button', { id: 'retry', 'data-screen': 'error', onClick }, error.message)
  }
}
