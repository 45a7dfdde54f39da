import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { element } from './page.js'

/** Renders into `#app`, and returns a way to unmount. */
export function mountReact(children: ReactNode): () => void {
  const root = createRoot(element('#app'))
  root.render(<StrictMode>{children}</StrictMode>)
  return () => root.unmount()
}
