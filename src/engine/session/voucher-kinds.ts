/** The kinds of voucher that a program alters, as by their forms such as Sales Color. */
import { VOUCHER_TYPES } from '../books/predefined';
import type { Entry } from '../program/attribute';
import type { Program } from '../program/program';
import type { DefinitionType } from '../program/types';
import { descendants } from '../syntax/tree';
import { nameKey } from '../values/names';

/** Where a form is not named for the whole of its type. */
const SHORT_NAMES = new Map([
  ['Purchase Order', 'Purc Order'],
  ['Rejections In', 'Rej In'],
  ['Rejections Out', 'Rej Out'],
  ['Memorandum', 'Memo'],
  ['Reversing Journal', 'Rev Journal'],
]);

/** Where the test of a kind, such as `@@IsSales`, is not named as its form is. */
const TEST_NAMES = new Map([
  ['Delivery Note', 'DelNote'],
  ['Receipt Note', 'RcptNote'],
  ['Stock Journal', 'StockJrnl'],
  ['Physical Stock', 'PhysStock'],
]);

const kindOf = (form: string): string | undefined =>
  [...VOUCHER_TYPES.keys()].find((kind) => nameKey(`${SHORT_NAMES.get(kind) ?? kind} Color`) === form);

export const alteredKinds = (program: Program): string[] =>
  program.ownNames('form').flatMap(({ key, altered }) => (altered ? (kindOf(key) ?? []) : []));

function ownEntries(program: Program, type: DefinitionType, key: string): Entry[] {
  return program
    .statements(type, key)
    .flatMap((statement) => ('entries' in statement ? statement.entries : []))
    .filter(({ range }) => !program.isLibraryFile(range.file));
}

/** Whether a program does more to the form of a kind than change its print, which is better shown on a stored voucher. */
export const changesEntry = (program: Program, key: string): boolean =>
  kindOf(key) !== undefined &&
  ownEntries(program, 'form', key).some(({ attribute }) => attribute.name !== 'Print');

/** The starts of the names of elements that no invoice has, with the kind that shows them. */
const OTHER_ELEMENTS = [
  [/^(?:acls|acld|vchtoby)/, 'Payment'],
  [/^(?:sj|vchstkjrnl|vchjrnl)/, 'Stock Journal'],
] as const;

/** The kind of voucher whose entry a program means to alter: by its forms, else by its conditions, else by its elements. */
export function likelyKind(program: Program): string {
  const altered = (['form', 'part', 'line', 'field'] as const).flatMap((type) =>
    program.ownNames(type).flatMap(({ key, altered: isAltered }) => (isAltered ? { type, key } : [])),
  );
  const tests = new Set(
    altered
      .flatMap(({ type, key }) => ownEntries(program, type, key))
      .flatMap(({ args }) => args.flatMap((arg) => descendants(arg)))
      .flatMap((expr) => (expr.kind === 'formula' || expr.kind === 'call' ? expr.key : [])),
  );
  const tested = [...VOUCHER_TYPES.keys()].filter((kind) =>
    tests.has(nameKey(`Is${TEST_NAMES.get(kind) ?? SHORT_NAMES.get(kind) ?? kind}`)),
  );
  const byElement = OTHER_ELEMENTS.find(([start]) => altered.some(({ key }) => start.test(key)))?.[1];
  const kinds: readonly (string | undefined)[] = [alteredKinds(program), tested].find(
    ({ length }) => length > 0,
  ) ?? [byElement];
  return kinds.includes('Sales') ? 'Sales' : (kinds[0] ?? 'Sales');
}
