import { isPlain } from './mode'

export function Masthead() {
  return (
    <header className="masthead">
      <div>
        <h1>Belay</h1>
        <p>Break the server, then use the app. It stays standing.</p>
      </div>
      <nav className="segments" aria-label="What the app runs on">
        <a href="/" aria-current={!isPlain}>
          With Belay
        </a>
        <a href="/?plain" aria-current={isPlain}>
          Plain React
        </a>
      </nav>
      <a className="jump" href="#faults">
        Jump to the faults
      </a>
    </header>
  )
}
