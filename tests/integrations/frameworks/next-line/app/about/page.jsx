export default function About() {
  return <p data-screen="about" />
}
