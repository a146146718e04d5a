import type { Route } from '../../../protocol'

export default function Lengths({ routes }: { routes: Route[] }) {
  const metres = routes.reduce((sum, route) => sum + route.metres, 0)
  return <p>{Math.round(metres / 1000)} km of climbing in all.</p>
}
