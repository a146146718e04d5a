import { slug } from 'github-slugger'
import { defineConfig } from 'vitepress'
import { colourMatrix } from './colourMatrix.js'

const section = (text, pages) => ({
  text,
  items: Object.entries(pages).map(([name, title]) => ({ text: title, link: `/${name}` })),
})

export default defineConfig({
  title: 'Belay',
  description: 'ErrorBoundary, Suspense and lazy that keep a React app standing.',
  cacheDir: '.cache',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: {
    // The anchors that GitHub makes, so that one link works in both places.
    anchor: { slugify: slug },
    languageAlias: { cjs: 'js' },
    config: (markdown) => markdown.use(colourMatrix),
  },
  // Set here, because front matter would show in the repository.
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath === 'matrix.md') Object.assign(frontmatter, { aside: false, pageClass: 'matrix' })
  },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    sidebar: [
      section('Use the components', {
        boundaries: 'Boundaries',
        suspense: 'Suspense',
        lazy: 'Lazy',
        routers: 'Routers',
        resources: 'Data',
      }),
      section('Add Belay to an app', {
        setup: 'Set-up',
        plugins: 'The plugins',
        stacks: 'Stacks',
        next: 'Next.js',
        migration: 'Migration',
      }),
      section('Survive a deploy', {
        reloading: 'Deploys and reloads',
        drafts: 'Drafts and unsaved work',
        'keep-assets': 'keep-assets',
      }),
      section('Find a fault', { troubleshooting: 'Troubleshooting', monitoring: 'Monitoring and testing' }),
      section('Look up', {
        reference: 'Reference',
        matrix: 'The matrix',
        figures: 'Figures',
        architecture: 'Architecture',
      }),
    ],
  },
})
