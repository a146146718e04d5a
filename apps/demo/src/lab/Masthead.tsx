import { MODES } from '../../protocol'
import { mode } from './mode'

export function Masthead() {
  return (
    <header className="masthead">
      <div>
        <h1>Belay</h1>
        <p>{mode.description}</p>
        <a href="/manual/">Read the manual</a>
      </div>
      <nav className="segments" aria-label="What the app runs on">
        {MODES.map(({ name, label, search }) => (
          <a key={name} href={`/${search}`} aria-current={name === mode.name}>
            {label}
          </a>
        ))}
      </nav>
      {/* On a narrow screen the three lie below each other. */}
      <nav className="jump segments" aria-label="Parts of the demo">
        <a href="#app">App</a>
        <a href="#faults">Faults</a>
        <a href="#timeline">What happened</a>
      </nav>
    </header>
  )
}
