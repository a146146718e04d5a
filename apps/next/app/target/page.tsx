export default function Target() {
  return <h1>The target page</h1>
}
