window.hasTargetRun = true

export default function Target() {
  return <p id="target">{`The target of release ${RELEASE}`}</p>
}
