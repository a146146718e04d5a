'use client'

import { useIsClient } from '@belay/react'

export const Hydrated = () => <footer>{useIsClient() ? 'Hydrated' : 'From the server'}</footer>
