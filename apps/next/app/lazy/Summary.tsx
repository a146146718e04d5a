export default function Summary() {
  return <p>The lazy summary</p>
}
