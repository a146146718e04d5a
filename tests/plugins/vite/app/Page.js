import './Page.css'
import { common } from './common.js'

export default common(`page ${getComputedStyle(document.body).marginTop}`)
