import { Component, lazy, Suspense, useState, type ReactNode } from 'react'
import type { Route } from '../../protocol'
import { noteCaught, noteReset } from '../lab/events'
import { Spinner } from './Spinner'

export { lazy as appLazy } from 'react'

/** What most apps write for themselves. */
export class Boundary extends Component<
  { children: ReactNode; onReset?: () => void },
  { hasFailed: boolean }
> {
  static getDerivedStateFromError = () => ({ hasFailed: true })
  override state = { hasFailed: false }

  override componentDidCatch(error: Error) {
    noteCaught(error)
  }

  retry = () => {
    noteReset()
    this.props.onReset?.()
    this.setState({ hasFailed: false })
  }

  override render() {
    if (!this.state.hasFailed) return <Suspense fallback={<Spinner />}>{this.props.children}</Suspense>
    return (
      <div role="alert" className="failure">
        <p>Something went wrong.</p>
        <button onClick={this.retry}>Try again</button>
      </div>
    )
  }
}

export const FormBoundary = Boundary
export const useNote = () => useState('')
export const useAscentText = () => useState({ route: '', notes: '' })
export const useUpload = () => {}
export const ReleaseNotice = () => null

export function useSubmit<Args extends unknown[]>(submit: (...args: Args) => Promise<void>) {
  const [error, setError] = useState<unknown>()
  if (error) throw error
  return (...args: Args) => submit(...args).catch(setError)
}

export const Tips = lazy(() => import('./Tips').then((module) => ({ default: module.Tips })))
export const loadCsv = () => import('./toCsv')

const Grades = lazy(() => import('./facts/grades'))
const Lengths = lazy(() => import('./facts/lengths'))

export const Fact = ({ about, routes }: { about: string; routes: Route[] }) =>
  about === 'grades' ? <Grades routes={routes} /> : <Lengths routes={routes} />

export const prefetchFacts = () => {}
