import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { App } from './app/App'
import { tellOfEntryFault } from './lab/entryFault'
import { followRecovery } from './lab/events'
import { mode } from './lab/mode'
import { Panel } from './lab/Panel'
import { note } from './lab/server'
import { Source } from './lab/Source'
import { Masthead } from './lab/Masthead'
import { Timeline } from './lab/Timeline'
import './styles/base.css'
import './styles/app.css'
import './styles/lab.css'

const [navigation] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
note(
  navigation?.type === 'reload' ? 'reload' : 'load',
  `This tab runs release ${RELEASE}, in the mode “${mode.label}”.`,
)
tellOfEntryFault()
followRecovery()

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <Masthead />
    <main>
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
