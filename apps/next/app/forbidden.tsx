export default function Forbidden() {
  return <h1>The forbidden page</h1>
}
