export { default } from '../../shared/Report.jsx'
