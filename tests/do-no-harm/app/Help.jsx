export default () => <p data-part="Help">{`Help, release ${RELEASE}`}</p>
