import type { ReactNode } from 'react'
import { Hydrated } from './Hydrated'
import { Release } from './Release'

export const metadata = { title: 'Belay on Next.js' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        {children}
        <Release />
        <Hydrated />
      </body>
    </html>
  )
}
