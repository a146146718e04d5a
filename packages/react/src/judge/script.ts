/** The judge as a classic script, which `@belay/webpack` emits. It leaves its function on the window for the runtime to take. */
import { judge } from './judge'

Object.assign(globalThis, { belayJudge: { judge } })
