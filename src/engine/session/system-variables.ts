import type { Overrides } from '../report/report-variables';
import { redeclare } from '../runtime/declarations';
import type { Runtime } from '../runtime/runtime';
import { date } from '../values/calendar';
import { toNumber } from '../values/convert';
import type { Value } from '../values/value';

/** Evaluates the program's UDF declarations. */
export function declareUdfs(runtime: Runtime): void {
  runtime.udfs = new Map(
    Array.from(runtime.program.system.udfs, ([key, { type, index }]) => {
      const number = runtime.attempt(index?.range, () => toNumber(runtime.value(index, runtime.system)));
      return [key, { dataType: type === 'aggregate' ? undefined : type, index: number || undefined }];
    }),
  );
}

/** Declares the system's variables, which start from the books and the user's overrides. What has been set since stays. */
export function declareSystemVariables(runtime: Runtime, overrides: Overrides): void {
  const { books, system, program } = runtime;
  const { variables } = system.scope;
  const { from, to } = books.period;
  const starts = new Map<string, Value>([
    ['svcurrentcompany', books.name],
    ['svfromdate', date(from)],
    ['svtodate', date(to)],
    ['svcurrentdate', date(books.lastVoucherDay ?? from)],
    ...overrides,
  ]);
  const touched = new Set([...variables].flatMap(([key, variable]) => (variable.touched ? key : [])));
  // Each takes its start as soon as it is declared, since the next may be worked out from it.
  const start = (key: string): void => {
    const value = starts.get(key);
    if (value === undefined || touched.has(key)) return;
    const variable =
      variables.get(key) ?? runtime.undeclaredVariable(key) ?? runtime.newVariable({ name: key }, 0);
    variables.set(key, variable);
    variable.set(value);
    variable.settle();
  };
  redeclare(program.system.variables, system, start);
  for (const key of starts.keys()) start(key);
}
