export { default } from '../../shared/ClientReport.jsx'
