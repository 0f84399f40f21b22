import type { NamedFormula } from '../program/attribute';
import { Fault } from '../syntax/diagnostic';
import type { Range } from '../syntax/source';
import type { Value } from '../values/value';
import { placed } from './budget';
import type { Frame } from './frame';
import type { Formula } from './records';
import type { Runtime } from './runtime';

/** Evaluates a formula that has a name, and so might come back to itself. */
export function evaluateNamed({ name, expr }: NamedFormula, frame: Frame, range: Range): Value {
  const { runtime } = frame;
  runtime.budget.enter(name, range);
  try {
    return runtime.formula(expr)(frame);
  } catch (error) {
    throw placed(error, range, name);
  } finally {
    runtime.budget.leave();
  }
}

/** `@@Name` means a system formula and `@Name` a local one, but each stands in where the other is missing. */
export function compileNamedFormula(key: string, system: boolean, range: Range, runtime: Runtime): Formula {
  const [global, source] = [runtime.program.formula(key, range), runtime.source('formula', key, range)];
  return (frame) => {
    source.read();
    const formula = system ? (global ?? frame.localFormula(key)) : (frame.localFormula(key) ?? global);
    if (formula) return evaluateNamed(formula, frame, range);
    if (runtime.program.isTallyDefault('formula', key)) return null;
    throw new Fault(
      'unknown-formula',
      'This formula is not defined here, nor in any definition around it.',
      range,
    );
  };
}
