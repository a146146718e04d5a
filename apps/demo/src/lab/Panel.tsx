import { useState } from 'react'
import { clearDrafts } from '@belay/react'
import { NETWORKS } from '../../protocol'
import { refreshForecast } from '../app/data'
import { NETWORK_TEXTS } from './hints'
import { Pages } from './Pages'
import { command, setFaults, useLab } from './server'
import { Choice, Switch } from './Switches'

async function startOver() {
  await command('clear')
  // #region Home: Forgetting drafts, as at a log-out
  clearDrafts()
  // #endregion
  sessionStorage.clear()
  location.assign(`/${location.search}`)
}

async function failEntry() {
  await setFaults({ isEntryFailing: true })
  location.reload()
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
  return (
    <fieldset>
      <legend>Deploy</legend>
      <div className="row">
        <button onClick={() => deploy(false)}>Remove old files</button>
        <button onClick={() => deploy(true)}>Keep old files</button>
      </div>
      <p className="hint" role="status">
        {isBuilding ? 'Building…' : `Release ${release} is live.`}
      </p>
    </fieldset>
  )
}

export function Panel() {
  const { faults } = useLab()
  const isDown = faults.network === 'down'
  return (
    <section className="card panel" aria-labelledby="faults" data-belay-ignore>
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
        <Choice
          title="State of the network"
          values={NETWORKS}
          labelOf={(network) => NETWORK_TEXTS[network][0]}
          chosen={faults.network}
          onChange={(network) => setFaults({ network })}
        />
        <p className="hint">{NETWORK_TEXTS[faults.network][1]}</p>
      </fieldset>
      <Deploy />
      <Pages />
      <fieldset>
        <legend>Bugs</legend>
        <Switch
          label="The API fails"
          hint="Save in the Logbook, or open Huts."
          isOn={faults.isApiFailing}
          onChange={(isApiFailing) => setFaults({ isApiFailing })}
        />
        <Switch
          label="The forecast crashes"
          hint="See it on Home."
          isOn={faults.isWidgetCrashing}
          onChange={setCrashing}
        />
        <p className="check">
          <button className="quiet" disabled={isDown} onClick={failEntry}>
            Fail the entry script
          </button>
          <span className="hint">
            {isDown ? 'This needs the server.' : 'The page reloads, and its script gets one 503.'}
          </span>
        </p>
      </fieldset>
    </section>
  )
}
