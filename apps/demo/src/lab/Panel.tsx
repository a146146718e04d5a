import { useState } from 'react'
import { clearDrafts } from '@belay/react'
import { NETWORKS, type Faults } from '../../protocol'
import { refreshForecast } from '../app/data'
import { failEntry } from './entryFault'
import { Pages } from './Pages'
import { command, setFaults, useLab } from './server'

const NETWORK_TEXTS: Record<Faults['network'], [label: string, hint: string]> = {
  good: ['Good', 'Pick a fault here, or deploy.'],
  flaky: ['Flaky', 'Each chunk gets one 503 first.'],
  slow: ['Slow', 'Each answer takes 1.5 s.'],
  stalled: ['Stalled', 'Each chunk hangs once, until a timeout drops it.'],
  blocked: ['Blocked', 'No chunk gets through, so a reload is no use.'],
  down: ['Down', 'Nothing answers. Open a page, then pick Good.'],
}

async function startOver() {
  await command('clear')
  // #region Home: Forgetting drafts, as at a log-out
  clearDrafts()
  // #endregion
  sessionStorage.clear()
  location.assign(`/${location.search}`)
}

async function setCrashing(isWidgetCrashing: boolean) {
  await setFaults({ isWidgetCrashing })
  await refreshForecast()
}

function Deploy() {
  const [isBuilding, setIsBuilding] = useState(false)
  const { release } = useLab()
  async function deploy(keepsAssets: boolean) {
    setIsBuilding(true)
    await command('deploy', { keepsAssets })
    setIsBuilding(false)
  }
  const status =
    release === RELEASE
      ? `Release ${release} is live. Type a note, then deploy.`
      : `Release ${release} is live, and this tab runs ${RELEASE}.`
  return (
    <fieldset>
      <legend>Deploy</legend>
      <div className="row">
        <button onClick={() => deploy(false)}>Remove old files</button>
        <button onClick={() => deploy(true)}>Keep old files</button>
      </div>
      <p className="hint" role="status">
        {isBuilding ? 'Building…' : status}
      </p>
    </fieldset>
  )
}

export function Panel() {
  const { faults } = useLab()
  return (
    <section className="card panel" aria-labelledby="faults">
      <header className="row">
        <h2 id="faults" tabIndex={-1}>
          Faults
        </h2>
        <button className="quiet" onClick={startOver}>
          Start over
        </button>
      </header>
      <fieldset>
        <legend>Network</legend>
        <div className="segments">
          {NETWORKS.map((network) => (
            <label key={network}>
              <input
                type="radio"
                name="network"
                checked={faults.network === network}
                onChange={() => setFaults({ network })}
              />
              {NETWORK_TEXTS[network][0]}
            </label>
          ))}
        </div>
        <p className="hint">{NETWORK_TEXTS[faults.network][1]}</p>
      </fieldset>
      <Deploy />
      <Pages />
      <fieldset>
        <legend>Bugs</legend>
        <label className="check">
          <input
            type="checkbox"
            checked={faults.isApiFailing}
            onChange={({ target }) => setFaults({ isApiFailing: target.checked })}
          />
          <span>
            The API fails <span className="hint">Try saving in the Logbook.</span>
          </span>
        </label>
        <label className="check">
          <input
            type="checkbox"
            checked={faults.isWidgetCrashing}
            onChange={({ target }) => setCrashing(target.checked)}
          />
          <span>
            The forecast crashes <span className="hint">See it on Home.</span>
          </span>
        </label>
        <p className="check">
          <button className="quiet" onClick={failEntry}>
            Fail the entry script
          </button>
          <span className="hint">If the page stays blank, reload it.</span>
        </p>
      </fieldset>
    </section>
  )
}
