import { createFileRoute } from '@tanstack/react-router'
import { Home } from '../../shared/Home.jsx'

export const Route = createFileRoute('/')({ component: Home })
