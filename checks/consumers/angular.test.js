// Angular has no binding. Its starter is the recipe in the docs.
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../support/pack.js'
import { sampleOf } from '../support/samples.js'
import { newPage, poll, serve, testProjects } from '../support/web-starters.js'

const RECIPE = 'starters/angular/src/app.ts'

/** In place of `main.ts`: a page whose button destroys the component and makes a new one. */
const REPLACER = `
  import { Component, signal } from '@angular/core'
  import { bootstrapApplication } from '@angular/platform-browser'
  import { App } from './app'

  @Component({
    selector: 'body',
    imports: [App],
    template: \`
      <button (click)="isFirst.set(false)">Replace</button>
      @if (isFirst()) { <app-root /> } @else { <app-root /> }\`,
  })
  export class Replacer {
    readonly isFirst = signal(true)
  }
  bootstrapApplication(Replacer)`

async function destroyDuringRun(project) {
  writeFileSync(join(project.cwd, 'src/main.ts'), REPLACER)
  const page = await newPage()
  await page.goto(await serve(project, 'dev'), { waitUntil: 'networkidle' })
  const status = () => page.getByRole('status').first().textContent()
  const click = (name) => page.getByRole('button', { name }).click()

  await page.getByRole('spinbutton').fill(String(1e12))
  await click('Start')
  await poll(status).toBe('running')
  await click('Replace')
  await poll(status).toBe('idle')

  // There is one thread, so this run can start only if the first has stopped.
  await page.getByRole('spinbutton').fill('1000')
  await click('Start')
  await poll(() => page.locator('output').textContent()).toBe('168')
}

testProjects({
  Angular: {
    starter: 'angular',
    moreTests: { 'cancels the run of a component that is destroyed': destroyDuringRun },
  },
})

test("the docs' recipe for Angular is the starter's file", () => {
  const file = readFileSync(join(ROOT, RECIPE), 'utf8')
  expect(`${sampleOf('docs/getting-started.md', RECIPE)}\n`).toBe(`// ${RECIPE}\n${file}`)
})
