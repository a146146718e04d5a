import type { TimelineEvent } from '../../protocol'
import { useLab } from './server'

const clock = new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
})

const isVerdict = ({ kind }: TimelineEvent) => kind === 'verdict' || kind === 'held'

const row = ({ id, time, kind, text, times }: TimelineEvent) => (
  <li key={id} data-kind={kind}>
    <time>{clock.format(time)}</time>
    <b>{kind}</b>
    <span>{times > 1 ? `${text} (${times} times)` : text}</span>
  </li>
)

export function Timeline() {
  const { timeline } = useLab()
  const verdicts = timeline.filter(isVerdict).slice(0, 1)
  const healthy = timeline.filter(({ kind }) => kind === 'request')
  const others = timeline.filter((event) => !verdicts.includes(event) && !healthy.includes(event))
  return (
    <section className="card timeline" aria-labelledby="timeline">
      <h2 id="timeline" tabIndex={-1}>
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
