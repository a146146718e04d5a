export default function Unused() {
  return 'Unused'
}
