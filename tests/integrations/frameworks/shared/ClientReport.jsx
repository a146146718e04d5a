'use client'

export { default } from './Report.jsx'
