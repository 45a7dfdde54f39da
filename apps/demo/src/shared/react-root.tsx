import { StrictMode, type ReactNode } from 'react'
import { createRoot } from 'react-dom/client'
import { element } from './page.js'

/** Renders into an element, and returns a way to unmount. */
export function mountReact(children: ReactNode, selector = '#app'): () => void {
  const root = createRoot(element(selector))
  root.render(<StrictMode>{children}</StrictMode>)
  return () => root.unmount()
}
