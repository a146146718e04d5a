export default function Greeting() {
  return <p>A lazy Server Component</p>
}
