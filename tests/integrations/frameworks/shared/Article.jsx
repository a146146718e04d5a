import { useIsClient } from '@belay/react'

export default function Article() {
  return <article data-live={useIsClient()}>On knots and their uses</article>
}
