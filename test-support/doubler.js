export class Doubler {
  value = 2
  initialize() {}
  start() {
    this.value *= 2
  }
}
