export { Home as default } from '../../shared/Home.jsx'
