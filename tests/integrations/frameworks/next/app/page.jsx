export { default } from '../shared/App.jsx'
