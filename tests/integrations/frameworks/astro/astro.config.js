import react from '@astrojs/react'
import { defineConfig } from 'astro/config'
import belay from '@belay/vite'

export default defineConfig({ integrations: [react()], vite: { plugins: [belay({ recover: true })] } })
