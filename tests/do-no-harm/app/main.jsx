// An ordinary app, with no code of Belay's. `data-kept` has each piece of input that it holds.
import { Component, lazy, Suspense, useState } from 'react'
import { createRoot } from 'react-dom/client'

const PAGES = { '/inbox': lazy(() => import('./Inbox.jsx')), '/archive': lazy(() => import('./Archive.jsx')) }
const Preview = lazy(() => import('./Preview.jsx'))
const Confirm = lazy(() => import('./Confirm.jsx'))
const Help = lazy(() => import('./Help.jsx'))

class Boundary extends Component {
  static getDerivedStateFromError = () => ({ hasFailed: true })
  state = {}
  render() {
    if (!this.state.hasFailed) return <Suspense fallback={<p data-busy />}>{this.props.children}</Suspense>
    return <button onClick={() => this.setState({ hasFailed: false })}>Try again</button>
  }
}

function Letter() {
  const [text, setText] = useState('')
  const [file, setFile] = useState('')
  const [paper, setPaper] = useState('')
  const [shown, setShown] = useState()
  const Part = { Preview, Confirm, Help }[shown]
  function send(event) {
    event.preventDefault()
    setShown('Confirm')
  }
  return (
    <form onSubmit={send} data-kept={`${text} ${file} ${paper}`}>
      {shown !== 'Preview' && (
        <textarea aria-label="Letter" value={text} onChange={({ target }) => setText(target.value)} />
      )}
      <input type="file" aria-label="File" onChange={({ target }) => setFile(target.files[0]?.name ?? '')} />
      <p onClick={() => setPaper('w99;')}>Thick paper</p>
      <button>Send</button>
      {['Edit', 'Preview', 'Help'].map((name) => (
        <button key={name} type="button" onClick={() => setShown(name)}>
          {name}
        </button>
      ))}
      <Boundary key={shown}>{Part && <Part />}</Boundary>
    </form>
  )
}

function Chat() {
  const [text, setText] = useState('')
  function post(event) {
    event.preventDefault()
    fetch('/chat', { method: 'POST', body: text }).then(
      (response) => response.text(),
      () => {},
    )
    setText('')
  }
  return (
    <form onSubmit={post} data-kept={text}>
      <input aria-label="Chat" value={text} onChange={({ target }) => setText(target.value)} />
      <button>Post</button>
    </form>
  )
}

function App() {
  const [path, setPath] = useState(location.pathname)
  const Page = PAGES[path] ?? Letter
  function go(event, next) {
    event.preventDefault()
    history.pushState(null, '', next)
    setPath(next)
  }
  return (
    <main>
      {['/', ...Object.keys(PAGES)].map((next) => (
        <a key={next} href={next} onClick={(event) => go(event, next)}>{`Go to ${next}`}</a>
      ))}
      <Chat />
      <Boundary key={path}>
        <Page />
      </Boundary>
    </main>
  )
}

createRoot(document.getElementById('root')).render(<App />)
