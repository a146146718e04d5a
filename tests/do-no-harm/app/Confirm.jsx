export default () => <p data-part="Confirm">{`Confirm, release ${RELEASE}`}</p>
