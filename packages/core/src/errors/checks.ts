import { MeanwhileError } from './errors.js'

export const invalid = (name: string, expected: string) =>
  new MeanwhileError('INVALID_ARGUMENT', `${name} must be ${expected}.`)

export function checkDuration(name: string, value: unknown): void {
  if (value !== undefined && !(typeof value === 'number' && value >= 0)) {
    throw invalid(name, 'a number of milliseconds, 0 or more')
  }
}

export function checkCount(name: string, value: unknown, least: number): void {
  if (!((Number.isInteger(value) || value === Infinity) && (value as number) >= least)) {
    throw invalid(name, `a whole number, ${least} or more`)
  }
}

export function checkClasses(name: string, value: unknown, or = ''): void {
  if (!Array.isArray(value) || value.some((type) => typeof type !== 'function')) {
    throw invalid(name, `an array of error classes${or}`)
  }
}
