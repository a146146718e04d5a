import { lazy } from 'react'
import { createRoot } from 'react-dom/client'
import '../sentry-app/record'
import { followRecovery, Monitored } from './Monitored'

followRecovery()

const parts = [lazy(() => import('./Chart')), lazy(() => import('./Table'))]

createRoot(document.getElementById('root')!).render(
  parts.map((Part, key) => (
    <Monitored key={key}>
      <Part />
    </Monitored>
  )),
)
