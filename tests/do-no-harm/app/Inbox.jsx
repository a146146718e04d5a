export default () => <p data-part="Inbox">{`Inbox, release ${RELEASE}`}</p>
