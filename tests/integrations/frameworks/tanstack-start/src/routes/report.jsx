import { createFileRoute } from '@tanstack/react-router'
import Report from '../../shared/Report.jsx'

export const Route = createFileRoute('/report')({ component: Report })
