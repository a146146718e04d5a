import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import belay from '@belay/vite'

export default defineConfig({
  plugins: [react(), belay({ recover: true })],
  build: { manifest: true, rollupOptions: { input: 'src/main.js' } },
})
