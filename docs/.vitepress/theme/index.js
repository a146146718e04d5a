import theme from 'vitepress/theme'
// After the theme's own, whose variables it sets.
import './style.css'

export default theme
