import type { Route } from '../../../protocol'

export default function Grades({ routes }: { routes: Route[] }) {
  const grades = routes.map(({ grade }) => grade).sort()
  return (
    <p>
      From {grades[0]} to {grades.at(-1)}, and half are {grades[routes.length >> 1]} or easier.
    </p>
  )
}
