export default function Access() {
  return <p>Take the bus to Larch Bridge. The path to the first hut takes 40 minutes.</p>
}
