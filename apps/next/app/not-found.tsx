export default function NotFound() {
  return <h1>The not-found page</h1>
}
