export default function Widget() {
  return `Widget of release ${RELEASE}`
}
