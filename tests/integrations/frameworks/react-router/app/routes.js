import { index, route } from '@react-router/dev/routes'

export default [
  index('routes/home.jsx'),
  route('report', 'routes/report.jsx'),
  route('article', 'routes/article.jsx'),
  route('settings', 'routes/settings.jsx'),
]
