import type { State } from '@meanwhile/core'
import '@meanwhile/core/styles.css'
import '@meanwhile/core/tray.css'
import { JobStatus, JobTray, ProgressBar, useJob, useRuns } from '@meanwhile/react'
import { connect } from '@meanwhile/remote'
import { createRoot } from 'react-dom/client'
import type { jobs } from './contacts.worker.ts'

const user = /\buser=(\w+)/.exec(document.cookie)?.[1]
// After a login in another tab, this page is refused, and does not act as the new user.
const server = connect<typeof jobs>('/api/jobs', { owner: user })

/** A new page leaves nothing of the last user on the screen. */
function logIn(name: string) {
  document.cookie = `user=${name}; samesite=strict`
  location.reload()
}

function Progress({ state, label }: { state: State; label: string }) {
  const { percent } = state.waiting?.for === 'upload' ? state.waiting : state
  return (
    <>
      <ProgressBar percent={percent} status={state.status} label={label} />
      <JobStatus state={state} />
    </>
  )
}

const Tray = () => <JobTray runs={useRuns(server)} />

function Contacts() {
  // With a key, a run goes on when the page goes, and is shown again when it comes back.
  const importing = useJob(server.job('importContacts', { key: 'import' }))
  const exporting = useJob(server.job('exportContacts', { key: 'export' }))
  const startExport = () => void exporting.start(undefined, { title: 'Exporting contacts' })
  return (
    <>
      <h2>Import</h2>
      <p>
        <input
          type="file"
          accept=".csv"
          aria-label="A CSV file with the columns name and email"
          disabled={importing.active}
          onChange={({ target }) => {
            const [file] = target.files!
            if (file) void importing.start(file, { title: `Importing ${file.name}` })
            target.value = ''
          }}
        />
        {importing.active && <button onClick={importing.cancel}>Cancel import</button>}
      </p>
      <Progress state={importing.state} label="Import" />
      {importing.result && (
        <p>
          Rows imported: {importing.result.imported}. Rows without an address:{' '}
          {importing.result.skipped}.
        </p>
      )}

      <h2>Export</h2>
      <p>
        <button onClick={exporting.active ? exporting.cancel : startExport}>
          {exporting.active ? 'Cancel export' : 'Export'}
        </button>
      </p>
      <Progress state={exporting.state} label="Export" />
      {exporting.result && (
        <a href={exporting.result.url} download={exporting.result.name}>
          Download {exporting.result.name}
        </a>
      )}
    </>
  )
}

createRoot(document.querySelector('main')!).render(
  <>
    <header>
      <h1>{user ? `Contacts of ${user}` : 'Contacts'}</h1>
      {user && <Tray />}
    </header>
    <button onClick={() => logIn('ann')}>Log in as ann</button>{' '}
    <button onClick={() => logIn('bob')}>Log in as bob</button>
    {user && <Contacts />}
  </>,
)
