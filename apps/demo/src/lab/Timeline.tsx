import type { TimelineEvent } from '../../protocol'
import { NETWORK_TEXTS } from './hints'
import { useLab } from './server'

const clock = new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
})

const isHealthy = ({ kind }: TimelineEvent) => kind === 'request'

const row = ({ id, time, kind, text, times }: TimelineEvent) => (
  <li key={id} data-kind={kind}>
    <time>{clock.format(time)}</time>
    <b>{kind}</b>
    <span>{times > 1 ? `${text} (${times} times)` : text}</span>
  </li>
)

/** The state of the site and the latest event. It stays at the top of the window, as the timeline may be out of view. */
export function StatusBar() {
  const { faults, release, timeline } = useLab()
  const latest = timeline.find((event) => !isHealthy(event))
  return (
    <aside className="card status" aria-label="Status">
      <p>
        Network: <b>{NETWORK_TEXTS[faults.network][0]}</b>. Live release: <b>{release}</b>. This tab:{' '}
        <b>{RELEASE}</b>.
      </p>
      <ol aria-live="polite">{latest && row(latest)}</ol>
    </aside>
  )
}

export function Timeline() {
  const { timeline } = useLab()
  const healthy = timeline.filter(isHealthy)
  return (
    <section className="card timeline" aria-labelledby="timeline">
      <h2 id="timeline" tabIndex={-1}>
        What happened <span className="hint">newest first</span>
      </h2>
      <div className="events" tabIndex={0} role="group" aria-labelledby="timeline">
        <ol>{timeline.filter((event) => !isHealthy(event)).map(row)}</ol>
        <details>
          <summary className="hint">{`Healthy requests: ${healthy.length}`}</summary>
          <ol>{healthy.map(row)}</ol>
        </details>
      </div>
      <p className="hint">
        The manual explains <a href="/manual/monitoring.html#the-events">Belay’s events</a>: recovered,
        failed, held and reloaded.
      </p>
    </section>
  )
}
