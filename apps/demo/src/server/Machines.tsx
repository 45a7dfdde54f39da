import { useEffect, useState } from 'react'

const WORDS = { starting: 'Starting', idle: 'Idle', busy: 'Has the run', dead: 'Dead' }

type States = (keyof typeof WORDS)[]

/** Gives the workers' states. With an index, it first kills that worker, or revives it. */
async function ask(index?: number) {
  const headers = { 'content-type': 'application/json' }
  const init = index === undefined ? {} : { method: 'POST', headers, body: `${index}` }
  return (await (await fetch('/api/machines', init)).json()) as States
}

export function Machines() {
  const [states, setStates] = useState<States>([])
  const update = (index?: number) => void ask(index).then(setStates, () => setStates([]))
  useEffect(() => {
    const timer = setInterval(() => update(), 250)
    return () => clearInterval(timer)
  }, [])
  return (
    <>
      <ul className="machines" aria-label="Workers">
        {states.map((state, index) => {
          const action = state === 'dead' ? 'Revive' : 'Kill'
          return (
            <li key={index} data-state={state}>
              <span>
                <strong>Worker {index + 1}</strong> {WORDS[state]}
              </span>
              <button aria-label={`${action} worker ${index + 1}`} onClick={() => update(index)}>
                {action}
              </button>
            </li>
          )
        })}
      </ul>
      <p className="note">
        Each is a process that takes runs from Redis. Kill the one that has the run, and a few
        seconds later it starts over on the other. It has two attempts, so a second kill fails it.
      </p>
    </>
  )
}
