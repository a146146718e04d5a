export default () => <p data-part="Preview">{`Preview, release ${RELEASE}`}</p>
