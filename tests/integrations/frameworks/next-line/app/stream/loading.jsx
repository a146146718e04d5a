export default function Loading() {
  return <p data-screen="skeleton" />
}
