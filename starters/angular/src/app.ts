import { Component, DestroyRef, inject, signal } from '@angular/core'
import { Controller } from '@meanwhile/core'
import { countPrimes } from './primes'

@Component({
  selector: 'app-root',
  template: `
    <label>Count primes below <input #limit type="number" value="20000000" /></label>
    <button [disabled]="state().active" (click)="start(limit.valueAsNumber)">Start</button>
    <button [disabled]="!state().active" (click)="controller.cancel()">Cancel</button>
    <progress max="100" [value]="state().percent" aria-label="Progress"></progress>
    <p role="status">{{ state().error?.message ?? state().status }}</p>
    <output>{{ state().result }}</output>
  `,
})
export class App {
  readonly controller = new Controller<number>()
  readonly state = signal(this.controller.state)

  constructor() {
    this.controller.subscribe((state) => this.state.set(state))
    inject(DestroyRef).onDestroy(() => this.controller.dispose())
  }

  start(limit: number) {
    void this.controller.start(countPrimes, limit)
  }
}
