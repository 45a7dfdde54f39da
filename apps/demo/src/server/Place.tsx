import { useState, useSyncExternalStore } from 'react'
import { Chains } from './Chains.js'
import { Machines } from './Machines.js'
import { liveServer, server } from './server.js'

const HAS_SERVER = !!liveServer
/** Set where the dev server has a queue and two workers behind it, in place of a pool. */
const HAS_FLEET = !!import.meta.env.VITE_FLEET

export function Place() {
  const [isOnServer, setOnServer] = useState(HAS_SERVER && location.search === '?server')
  const isConnected = useSyncExternalStore(server.subscribe, () => server.connected)
  function toggle() {
    // In the URL, so that a reload keeps it.
    history.replaceState(null, '', isOnServer ? location.pathname : '?server')
    setOnServer(!isOnServer)
  }
  return (
    <>
      <div className="row apart">
        <label className="check">
          <input
            type="checkbox"
            role="switch"
            checked={isOnServer}
            disabled={!HAS_SERVER}
            onChange={toggle}
          />
          Run on the server
        </label>
        <span className="note" role="status">
          {isOnServer && !isConnected && 'The server cannot be reached'}
        </span>
      </div>
      {!HAS_SERVER && (
        <p className="note">
          This page needs its server, which a static build lacks. Run{' '}
          <code>npx --yes pnpm demo</code> in a checkout.
        </p>
      )}
      <Chains key={String(isOnServer)} isOnServer={isOnServer} />
      {HAS_FLEET && isOnServer && <Machines />}
    </>
  )
}
