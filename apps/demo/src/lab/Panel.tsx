import { useState } from 'react'
import { clearDrafts } from '@belay/react'
import { NETWORKS, type Faults } from '../../protocol'
import { refreshForecast } from '../app/data'
import { failEntry } from './entryFault'
import { API_HINT, DEPLOY_HINT, ENTRY_HINT, GOOD_AGAIN, NETWORK_TEXTS } from './hints'
import { Pages } from './Pages'
import { command, note, setFaults, useLab } from './server'
import { Choice, Switch } from './Switches'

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
      ? `Release ${release} is live. ${DEPLOY_HINT}`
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
  const isDown = faults.network === 'down'
  function setNetwork(network: Faults['network']) {
    // So that the top of the timeline does not go on saying that the server is down.
    if (network === 'good' && faults.network !== 'good') note('verdict', GOOD_AGAIN)
    setFaults({ network })
  }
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
          onChange={setNetwork}
        />
        <p className="hint">{NETWORK_TEXTS[faults.network][1]}</p>
      </fieldset>
      <Deploy />
      <Pages />
      <fieldset>
        <legend>Bugs</legend>
        <Switch
          label="The API fails"
          hint={API_HINT}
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
          <span className="hint">{isDown ? 'This needs the server.' : ENTRY_HINT}</span>
        </p>
      </fieldset>
    </section>
  )
}
