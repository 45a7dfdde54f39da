// Jobs that emit and ask.
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

let kept

export const talking = {
  async emitAwaiting(count, controller) {
    for (let n = 0; n < count; n++) {
      await controller.emit(n)
      controller.setProgress(n + 1)
    }
  },
  emitAtOnce(count, controller) {
    for (let n = 0; n < count && controller.running; n++) {
      controller.emit(n)
      controller.setProgress(n + 1)
    }
  },
  async emitThenAwait(count, controller) {
    for (let n = 0; n < count - 1; n++) controller.emit(n)
    await controller.emit(count - 1)
  },
  *emitAndYield(_, controller) {
    controller.emit(0)
    yield 1
    controller.split(1)[0].emit(2)
    kept = controller
  },
  emitLate: () => kept.emit('late'),
  async emitAfterCancel(_, controller) {
    controller.display('looping')
    while (controller.running) await sleep(2)
    await controller.emit('farewell')
  },
  emitBadChunk: (_, controller) =>
    new Promise((resolve) =>
      setTimeout(() => {
        for (const chunk of [1, { format() {} }, 2]) controller.emit(chunk)
        resolve(controller.running)
      }),
    ),

  ask(question, controller) {
    controller.display('asking')
    return controller.ask(question)
  },
  askAll: (questions, controller) => Promise.all(questions.map((each) => controller.ask(each))),
  askBadly: (_, controller) => controller.ask({ format() {} }),
  async askMidway(_, controller) {
    for (let step = 1; step <= 20; step++) {
      await sleep(15)
      controller.setProgress(step, 40)
      if (step === 15) await controller.ask('go on?')
    }
    while (controller.running) await sleep(5)
  },
}
