import { useEffect, type MouseEvent } from 'react'
import { usePrefetch } from '@belay/react'
import { useLoadedPages } from '../lab/loadedPages'
import { mode } from '../lab/mode'
import { AscentProvider } from './Ascent'
import { appLazy, Boundary, ReleaseNotice } from './kit'
import { addressOf, navigate, PAGE_NAMES, usePageName, type PageName } from './navigation'
import { Home } from './pages/Home'
import { Safety, Status } from './Safety'
import { Scratch } from './Scratch'

// #region Home: Split pages, fetched on hover or touch
const PAGES: Record<PageName, ReturnType<typeof appLazy>> = {
  Home,
  Boundaries: appLazy(() => import('./pages/Boundaries')),
  Routes: appLazy(() => import('./pages/Routes')),
  Photos: appLazy(() => import('./pages/Photos')),
  Huts: appLazy(() => import('./pages/Huts')),
  Logbook: appLazy(() => import('./pages/Logbook')),
}

function Tab({ name, isCurrent }: { name: PageName; isCurrent: boolean }) {
  const ref = usePrefetch({ prefetch: () => PAGES[name].prefetch?.() })
  const isLoaded = useLoadedPages().includes(name)
  return (
    <a
      href={addressOf(name)}
      title={isLoaded ? 'Loaded' : 'Not loaded yet'}
      data-loaded={isLoaded}
      aria-current={isCurrent && 'page'}
      onClick={(event) => follow(event, name)}
    >
      {/* Not on the link, where the focus would prefetch too, and leave a keyboard user no page to break. */}
      <span ref={ref}>{name}</span>
    </a>
  )
}
// #endregion

function follow(event: MouseEvent, name: PageName) {
  if (event.metaKey || event.ctrlKey || event.shiftKey) return
  event.preventDefault()
  navigate(name)
}

export function App() {
  const current = usePageName()
  const Page = PAGES[current]
  useEffect(() => {
    document.title = `${current} · ${mode.label} · Belay demo`
  }, [current])
  return (
    <section className="card app" aria-labelledby="app">
      <Safety>
        <header>
          <h2 id="app" tabIndex={-1}>
            Cragbook <span className="badge">release {RELEASE}</span>
          </h2>
          <Status />
          <nav aria-label="Cragbook">
            {PAGE_NAMES.map((name) => (
              <Tab key={name} name={name} isCurrent={name === current} />
            ))}
          </nav>
        </header>
        <ReleaseNotice />
        <AscentProvider>
          <div className="page">
            <Boundary key={current}>
              <Page />
            </Boundary>
          </div>
        </AscentProvider>
      </Safety>
      <Scratch />
    </section>
  )
}
