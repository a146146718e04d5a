/** The build makes one file of this, which imports nothing. So its name stays the same from one deploy to the next. */
export { judge } from './judge'
