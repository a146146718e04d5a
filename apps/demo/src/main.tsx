import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import { followRecovery, noteLoad } from './lab/events'
import { keepFocusClearOfNotice } from './lab/focusInView'
import { Panel } from './lab/Panel'
import { Source } from './lab/Source'
import { Masthead } from './lab/Masthead'
import { Stories } from './lab/Stories'
import { StatusBar, Timeline } from './lab/Timeline'
import './styles/base.css'
import './styles/app.css'
import './styles/lab.css'

noteLoad()
followRecovery()
keepFocusClearOfNotice()

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Masthead />
    <StatusBar />
    <main>
      <Stories />
      <div className="layout">
        <App />
        <div className="lab">
          <Panel />
          <Timeline />
        </div>
      </div>
      <Source />
    </main>
  </StrictMode>,
)
