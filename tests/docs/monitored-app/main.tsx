import { lazy } from 'react'
import { createRoot } from 'react-dom/client'
import '../sentry-app/record'
import { followRecovery, Monitored } from './Monitored'

followRecovery()

const Table = lazy(() => import('./Table'))
const parts = [lazy(() => import('./Chart')), ...Array(Reflect.get(window, 'tables') ?? 1).fill(Table)]

createRoot(document.getElementById('root')!).render(
  parts.map((Part, key) => (
    <Monitored key={key}>
      <Part />
    </Monitored>
  )),
)
