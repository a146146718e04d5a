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
      section('Start', {
        setup: 'Set-up',
        stacks: 'Stacks',
        next: 'Next.js',
        troubleshooting: 'Troubleshooting',
        migration: 'Migration',
      }),
      section('Bad networks and deploys', {
        vite: 'The Vite plugin',
        webpack: 'The webpack plugin',
        'entry-guard': 'The entry guard',
        lazy: 'Lazy',
        reloading: 'Reloading',
        monitoring: 'Monitoring',
        releases: 'New releases',
        drafts: 'Drafts and unsaved work',
        'keep-assets': 'keep-assets',
      }),
      section('Components', {
        boundaries: 'Boundaries',
        suspense: 'Suspense',
        resources: 'Resources',
        'react-router': 'Lazy routes',
        'react-query': 'TanStack Query',
        testing: 'Testing your app',
      }),
      section('Look up', {
        reference: 'Reference',
        formats: 'Stored formats',
        'chunk-failures': 'Chunk failures',
        matrix: 'The matrix',
        figures: 'Figures',
        architecture: 'Architecture',
      }),
    ],
  },
})
