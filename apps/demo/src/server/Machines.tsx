import { useEffect, useState } from 'react'

const WORDS = { starting: 'Starting', idle: 'Idle', busy: 'Has the run', dead: 'Dead' }

type States = (keyof typeof WORDS)[]

interface Order {
  index: number
  action: string
}

/** Gives the workers' states, after carrying out the order if there is one. */
async function ask(order?: Order) {
  const headers = { 'content-type': 'application/json' }
  const init = order && { method: 'POST', headers, body: JSON.stringify(order) }
  return (await (await fetch('/api/machines', init)).json()) as States
}

export function Machines() {
  const [states, setStates] = useState<States>([])
  const update = (order?: Order) => void ask(order).then(setStates, () => setStates([]))
  useEffect(() => {
    const timer = setInterval(() => update(), 250)
    return () => clearInterval(timer)
  }, [])
  return (
    <>
      <ul className="machines" aria-label="Workers">
        {states.map((state, index) => (
          <li key={index} data-state={state}>
            <span>
              <strong>Worker {index + 1}</strong> {WORDS[state]}
            </span>
            {(state === 'dead' ? ['Revive'] : ['Deploy', 'Kill']).map((action) => (
              <button
                key={action}
                aria-label={`${action} worker ${index + 1}`}
                onClick={() => update({ index, action })}
              >
                {action}
              </button>
            ))}
          </li>
        ))}
      </ul>
      <p className="note">
        Each is a process that takes runs from Redis. Deploy the one that has the run, and the other
        goes on with it at once. After a kill that takes a few seconds, and it goes on from its last
        save.
      </p>
    </>
  )
}
