export { connect, type ConnectOptions, type JobServer } from './client/connect.js'
