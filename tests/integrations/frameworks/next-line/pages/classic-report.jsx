export { default } from '../app/Chart.jsx'
