export default function Chart() {
  return <p>The lazy chart</p>
}
