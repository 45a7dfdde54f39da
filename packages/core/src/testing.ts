export { inline } from './transports/inline.js'
