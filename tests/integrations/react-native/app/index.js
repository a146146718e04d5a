import { AppRegistry } from 'react-native'
import * as belay from '@belay/react'
import * as compat from '@belay/react/compat'

globalThis.kept = { belay, compat, Page: belay.lazy(() => import('./Page')) }
AppRegistry.registerComponent('app', () => belay.AsyncBoundary)
