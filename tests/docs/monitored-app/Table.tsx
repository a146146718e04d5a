export default () => <p>The table</p>
