import { useEffect, useRef } from 'react'
import type { TimelineEvent } from '../../protocol'
import { ENTRY_FAILED } from './entryFault'
import { PAGE, useLab } from './server'

const clock = new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
})

const isOwnVerdict = ({ kind, page }: TimelineEvent) =>
  page === PAGE && (kind === 'verdict' || kind === 'held')

const row = ({ id, time, kind, text, times }: TimelineEvent) => (
  <li key={id} data-kind={kind}>
    <time>{clock.format(time)}</time>
    <b>{kind}</b>
    <span>{times > 1 ? `${text} (${times} times)` : text}</span>
  </li>
)

export function Timeline() {
  const { timeline } = useLab()
  const verdicts = timeline.filter(isOwnVerdict).slice(0, 1)
  const healthy = timeline.filter(({ kind }) => kind === 'request')
  const others = timeline.filter((event) => !verdicts.includes(event) && !healthy.includes(event))

  // The page has reloaded and looks as before, so only the verdict shows that anything has happened.
  const heading = useRef<HTMLHeadingElement>(null)
  const isOfEntry = !!verdicts[0]?.text.startsWith(ENTRY_FAILED)
  useEffect(() => {
    if (!isOfEntry) return
    heading.current!.focus()
    heading.current!.parentElement!.scrollIntoView({ block: 'nearest' })
  }, [isOfEntry])

  return (
    <section className="card timeline" aria-labelledby="timeline">
      <h2 id="timeline" tabIndex={-1} ref={heading}>
        What happened <span className="hint">the latest verdict first</span>
      </h2>
      <div className="events" tabIndex={0} role="group" aria-labelledby="timeline">
        <ol className="verdicts" aria-live="polite">
          {verdicts.map(row)}
        </ol>
        <ol>{others.map(row)}</ol>
        <details>
          <summary className="hint">{`Healthy requests: ${healthy.length}`}</summary>
          <ol>{healthy.map(row)}</ol>
        </details>
      </div>
    </section>
  )
}
