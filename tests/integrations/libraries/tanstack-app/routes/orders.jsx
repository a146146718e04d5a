import { createFileRoute } from '@tanstack/react-router'

const error = new Error('The orders failed')

function failIn(place) {
  if (window.failsIn === place) throw error
}

export const Route = createFileRoute('/orders')({
  loader: () => failIn('loader'),
  component: () => failIn('render') ?? <p>The orders</p>,
})
