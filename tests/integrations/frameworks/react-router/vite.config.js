import { reactRouter } from '@react-router/dev/vite'
import { defineConfig } from 'vite'
import belay from '@belay/vite'

export default defineConfig({ plugins: [reactRouter(), belay({ recover: true })] })
