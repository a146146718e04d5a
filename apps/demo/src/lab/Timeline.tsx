import { useLab } from './server'

const clock = new Intl.DateTimeFormat('en-GB', {
  hour: '2-digit',
  minute: '2-digit',
  second: '2-digit',
})

export function Timeline() {
  const { timeline } = useLab()
  return (
    <section className="card timeline" aria-labelledby="timeline">
      <h2 id="timeline">
        Timeline <span className="hint">newest first</span>
      </h2>
      <ol tabIndex={0} aria-labelledby="timeline">
        {timeline.map(({ id, time, kind, text }) => (
          <li key={id} data-kind={kind}>
            <time>{clock.format(time)}</time>
            <b>{kind}</b>
            <span>{text}</span>
          </li>
        ))}
      </ol>
    </section>
  )
}
