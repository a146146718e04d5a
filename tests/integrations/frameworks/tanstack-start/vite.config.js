import { tanstackStart } from '@tanstack/react-start/plugin/vite'
import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import belay from '@belay/vite'

export default defineConfig({ plugins: [tanstackStart(), react(), belay({ recover: true })] })
