/** What can be opened by itself: reports, menus, and the parts and lines that a program adds to screens we lack. */
import { ENTRY_SCREENS, STANDARD_SCREENS } from '../library/default';
import type { Statement } from '../program/attribute';
import type { Listed } from '../program/declarations';
import type { Program } from '../program/program';
import { typeName, type DefinitionType } from '../program/types';
import { elementsOf } from '../report/elements';
import { subFormsOf } from '../report/usual-mode';
import { nameKey } from '../values/names';
import { changesEntry } from './voucher-kinds';

export interface ScreenName {
  /** A part or line counts as a report, whose name starts with its type, as in `Line: Due Row`. */
  readonly name: string;
  readonly kind: 'report' | 'menu';
  /** The project defines or alters it. */
  readonly own: boolean;
}

const ELEMENTS = ['report', 'form', 'part', 'line', 'field'] as const;

const isDefined = ({ own, altered, optional, key }: Listed): boolean =>
  own && !altered && !optional && key !== 'default';

export function screensOf(program: Program): ScreenName[] {
  const own = (kind: 'report' | 'menu', test: (each: Listed) => boolean): ScreenName[] =>
    program.ownNames(kind).flatMap((each) => (test(each) ? { name: each.name, kind, own: true } : []));
  const ofLibrary = (name: string): ScreenName | [] => {
    const kind = (['report', 'menu'] as const).find((type) => program.has(type, nameKey(name)));
    return kind ? { name, kind, own: false } : [];
  };
  const standard = STANDARD_SCREENS.flatMap(ofLibrary);
  const subForms = subFormsOf(program);
  const all = [
    ...own('report', (each) => isDefined(each) && !subForms.has(each.key)),
    ...alteredReports(program, [...standard, ...ENTRY_SCREENS.flatMap(ofLibrary)]),
    ...own('report', isDefined),
    ...own('menu', ({ altered, unavailable }) => altered && !unavailable),
    ...pieces(program),
    ...standard,
    ...own('menu', (each) => isDefined(each) || each.unavailable),
  ];
  const seen = new Set<string>();
  return all.filter(({ kind, name }) => seen.size < seen.add(`${kind} ${nameKey(name)}`).size);
}

/** For each altered element of the library, the first standard report that holds it. Those of its own family come first. */
function alteredReports(program: Program, standard: readonly ScreenName[]): ScreenName[] {
  const held = new Map<string, ReadonlySet<string>>();
  const holds = (report: string, element: string): boolean => {
    if (!held.has(report)) held.set(report, new Set(elementsOf(program, report).keys()));
    return held.get(report)?.has(element) === true;
  };
  const reports = standard.flatMap((screen) =>
    screen.kind === 'report' ? { screen, key: nameKey(screen.name) } : [],
  );
  return ELEMENTS.flatMap((type) =>
    program.ownNames(type).flatMap(({ key, altered, unavailable }) => {
      const family = altered && !unavailable ? program.familyOf(type, key) : undefined;
      // What every screen shares says nothing of the screen that the author meant.
      if (!family || family === program.library.index.core) return [];
      const rank = (report: string): number =>
        report === key ? 0 : program.familyOf('report', report) === family ? 1 : 2;
      const report = reports
        .filter((each) => each.key !== 'vchdisplay' || type !== 'form' || !changesEntry(program, key))
        .toSorted((a, b) => rank(a.key) - rank(b.key))
        .find((each) => holds(each.key, `${type}:${key}`));
      return report ? { ...report.screen, own: true } : [];
    }),
  );
}

/** The keys of the parts or lines that a statement names. */
function namedBy(statement: Statement, kind: DefinitionType): string[] {
  if (!('entries' in statement)) return [];
  return statement.entries.flatMap(({ attribute, key }) =>
    [kind, 'self'].includes(attribute.slots[0]?.refers ?? '') ? key : [],
  );
}

/** Tally's parts and lines that the library lacks and the program adds to, then the program's own outermost ones. */
function pieces(program: Program): ScreenName[] {
  const lacks = ELEMENTS.some((type) => program.ownNames(type).some(({ unavailable }) => unavailable));
  if (!lacks || !program.has('report', 'stdpreview')) return [];
  const statements = ELEMENTS.flatMap((type) =>
    program.ownNames(type).flatMap((each) => (isDefined(each) ? program.statements(type, each.key) : [])),
  );
  const chosen = (kind: 'part' | 'line', test: (each: Listed) => boolean): ScreenName[] =>
    program
      .ownNames(kind)
      .flatMap((each) =>
        test(each) ? { name: `${typeName(kind)}: ${each.name}`, kind: 'report', own: true } : [],
      );
  const kinds = ['part', 'line'] as const;
  return [
    ...kinds.flatMap((kind) => chosen(kind, ({ unavailable }) => unavailable)),
    ...kinds.flatMap((kind) => {
      const held = new Set(statements.flatMap((statement) => namedBy(statement, kind)));
      return chosen(kind, (each) => isDefined(each) && !held.has(each.key));
    }),
  ];
}
