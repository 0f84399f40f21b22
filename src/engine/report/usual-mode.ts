import type { Statement } from '../program/attribute';
import type { Program } from '../program/program';
import { constantText, descendants } from '../syntax/tree';
import { nameKey } from '../values/names';
import type { ReportMode } from './view';
import { ON } from './attributes/operation';
import { AUTO } from './attributes/structure';
import { CHILDREN, elementsOf } from './elements';
import { TABLE } from './forms/attributes';

/** The actions and field attributes that open a report, by name key. */
const OPENERS = new Map<string, ReportMode>([
  ['display', 'display'],
  ['create', 'create'],
  ['execute', 'create'],
  ['alter', 'alter'],
  ['modifyvariables', 'alter'],
  ['subform', 'alter'],
]);

function* openings(statement: Statement): Generator<[opener: string, report: string | undefined]> {
  for (const { attribute, args, local } of 'entries' in statement ? statement.entries : []) {
    if (local) yield* openings(local.statement);
    yield [nameKey(attribute.name), constantText(args[0])];
    for (const expr of args.flatMap((arg) => descendants(arg)))
      if (expr.kind === 'action') yield [expr.key, constantText(expr.args[0])];
  }
}

/** Whether one of a report's own elements is written in a way that makes sense only in a form. */
const takesInput = (program: Program, key: string): boolean =>
  [
    ...elementsOf(program, key, ({ slots }) => CHILDREN.some((type) => type === slots[0]?.refers)).values(),
  ].some((entries) =>
    entries.some(
      ({ attribute, key: name }) =>
        attribute === TABLE ||
        (attribute === AUTO && name === 'yes') ||
        (attribute === ON && name === 'formaccept'),
    ),
  );

/** By report, the actions and attributes with which the program opens it. */
function openersOf(program: Program): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const statement of program.own.flatMap(({ statements }) => statements))
    for (const [opener, report = ''] of openings(statement))
      if (OPENERS.has(opener))
        found.set(nameKey(report), [...new Set(found.get(nameKey(report))).add(opener)]);
  return found;
}

/** The keys of the reports that a program opens, and only ever as a part of another form. */
export const subFormsOf = (program: Program): Set<string> =>
  new Set([...openersOf(program)].flatMap(([key, openers]) => (openers.join() === 'subform' ? key : [])));

/** The mode in which to preview a report by itself: the one that the program opens it in, or else the one that it looks made for. */
export function usualMode(program: Program, key: string): ReportMode {
  const modes = (openersOf(program).get(key) ?? []).flatMap((opener) => OPENERS.get(opener) ?? []);
  return modes.includes('display')
    ? 'display'
    : (modes[0] ?? (takesInput(program, key) ? 'alter' : 'display'));
}
