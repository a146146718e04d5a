export { default } from '../../shared/ArticlePage.jsx'
