export default () => <p data-part="Archive">{`Archive, release ${RELEASE}`}</p>
