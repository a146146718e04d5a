import { addressOf, navigate, PAGE_NAMES, type PageName } from '../app/navigation'
import { useLoadedPages } from './loadedPages'
import { mode } from './mode'
import { setFaults } from './server'

function openPage(name: PageName) {
  navigate(name)
  document.getElementById('app')?.scrollIntoView({ block: 'nearest' })
}

/** Only a page load makes a browser forget a module, and that needs a network. */
async function unloadAll() {
  await setFaults({ network: 'good' })
  location.assign(addressOf('Home'))
}

/** Unlike the app's tabs, these buttons prefetch nothing. So the page's request meets the fault. */
export function Pages() {
  const loaded = useLoadedPages()
  return (
    <fieldset>
      <legend>Then open a page that has not loaded</legend>
      <div className="pages">
        {PAGE_NAMES.filter((name) => name !== 'Home').map((name) => (
          <button
            key={name}
            aria-disabled={loaded.includes(name)}
            onClick={loaded.includes(name) ? undefined : () => openPage(name)}
          >
            {name} <span className="hint">{loaded.includes(name) ? 'loaded' : 'not loaded'}</span>
          </button>
        ))}
      </div>
      <p className="hint">
        {mode.name === 'belay' && <span>Pointing at a tab of the app loads its page too. </span>}
        {loaded.length > 1 && (
          <button className="quiet" onClick={unloadAll}>
            Unload all
          </button>
        )}
      </p>
    </fieldset>
  )
}
