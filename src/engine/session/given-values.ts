/** The period and the starting values of variables that the user gives from outside the program. */
import { didYouMean } from '../program/suggest';
import { OpenReport } from '../report/open-report';
import { checkPeriod, PERIOD_KEYS, periodRefusal } from '../report/period';
import type { ScreenStack } from '../report/screens/screen-stack';
import { entryTemplate, VARIABLE } from '../runtime/declarations';
import type { Runtime } from '../runtime/runtime';
import type { Variable } from '../runtime/variable';
import { Fault } from '../syntax/diagnostic';
import { date, parseDate } from '../values/calendar';
import { parseValue } from '../values/convert';
import { nameKey } from '../values/names';
import { TYPE_NAMES, type Value } from '../values/value';
import { declareSystemVariables } from './system-variables';

export class GivenValues {
  /** By key, those that win over a report's own when it opens. */
  readonly overrides = new Map<string, Value>();

  constructor(private readonly stack: ScreenStack) {}

  /** It returns false for a period that is refused. */
  setPeriod(from: string, to: string): boolean {
    const { books, program } = this.stack.runtime;
    const whole = books.period;
    const [first = whole.from, last = whole.to] = [parseDate(from)?.day, parseDate(to)?.day];
    const refusal = periodRefusal({ from: first, to: last });
    if (refusal) {
      program.problems.warn('reversed-period', (this.stack.notice = refusal));
      return false;
    }
    const lasting = first !== whole.from || last !== whole.to;
    this.give('svfromdate', date(first), lasting);
    this.give('svtodate', date(last), lasting);
    return true;
  }

  /** It returns false for a name or a value that is refused. */
  setVariable(name: string, text: string): boolean {
    const value = this.stack.scheduler.guard(() => valueFor(name, text, this.stack.runtime));
    if (value !== undefined) this.give(nameKey(name), value, true);
    return value !== undefined;
  }

  /** While no screen is open, works out again the system's variables, which may start from those that were given. */
  settle(): void {
    if (!this.stack.top) declareSystemVariables(this.stack.runtime, this.overrides);
  }

  /** Dates are given one at a time, and a report may set the other, so they are checked once work starts on them. */
  checkPeriod(frame = this.stack.runtime.system): void {
    if (PERIOD_KEYS.some((key) => this.overrides.has(key))) checkPeriod(frame.runtime.period(frame));
  }

  /** Gives a value to the system's variable and to those of the open reports. A `lasting` one is also an override. */
  private give(key: string, value: Value, lasting: boolean): void {
    const { runtime, screens } = this.stack;
    if (lasting) this.overrides.set(key, value);
    else this.overrides.delete(key);
    const ofReports = screens.flatMap((screen) => (screen instanceof OpenReport ? screen.scope : []));
    for (const scope of [runtime.session.scope, ...ofReports]) {
      const variable = scope.variables.get(key);
      variable?.set(value);
      // Otherwise it counts as the user's change, which an edit of the source does not undo by the report's Set.
      if (lasting || scope.kind === 'system') variable?.settle();
    }
  }
}

function valueFor(name: string, text: string, runtime: Runtime): Value {
  const variable = variableNamed(nameKey(name), runtime);
  if (!variable) {
    const known = [...runtime.system.scope.variables.values()].map(({ template }) => template.name);
    throw new Fault(
      'unknown-variable',
      `Variable "${name}" is not declared.`,
      undefined,
      didYouMean(name, known),
    );
  }
  const type = variable.template.type ?? 'string';
  const value = parseValue(text, type, { today: runtime.today() });
  if (value === undefined)
    throw new Fault('type-mismatch', `"${text}" is not a valid ${TYPE_NAMES[type]} for ${name}.`);
  const { books } = runtime;
  if (nameKey(name) === 'svcurrentcompany' && !books.find('Company', text))
    throw new Fault('unknown-master', `The company that is loaded is "${books.name}", not "${text}".`);
  return value;
}

/** The variable of a name that the system or any report declares, or a likeness of it. */
function variableNamed(key: string, runtime: Runtime): Variable | undefined {
  const { program, system } = runtime;
  const declared = system.variable(key);
  if (declared) return declared;
  for (const report of [...program.ownNames('report'), ...program.names('report')]) {
    const entry = program
      .definition('report', report.key)
      ?.entries(VARIABLE)
      .find((each) => each.key === key);
    if (entry) return runtime.newVariable(entryTemplate(entry, system));
  }
  return undefined;
}
