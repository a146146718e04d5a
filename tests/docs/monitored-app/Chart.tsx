export default () => <p>The chart</p>
