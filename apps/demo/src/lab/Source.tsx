import excerpts from 'virtual:excerpts'
import { usePageName } from '../app/navigation'

export function Source() {
  const name = usePageName()
  return (
    <section className="card source" aria-labelledby="source">
      <h2 id="source">The code behind {name}</h2>
      {excerpts
        .filter(({ page }) => page === name)
        .map(({ title, file, html }, index) => (
          <details key={title} open={index === 0}>
            <summary>
              {title} <span className="hint">{file}</span>
            </summary>
            {/* The HTML is the demo's own source, escaped and coloured as it is built. */}
            <pre tabIndex={0} dangerouslySetInnerHTML={{ __html: html }} />
          </details>
        ))}
    </section>
  )
}
