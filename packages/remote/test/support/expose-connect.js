import { connect } from '@meanwhile/remote'

globalThis.connect = connect
