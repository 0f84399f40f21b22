/** Opens a report, a menu, or a part or line alone. */
import { isTopLevel } from '../books/gather';
import type { DataObject } from '../books/object';
import { ENTRY_SCREENS } from '../library/default';
import type { Definition } from '../program/definition';
import { didYouMean } from '../program/suggest';
import { definitionType, typeName } from '../program/types';
import { REPORT_OBJECT } from '../report/attributes/structure';
import { OpenReport } from '../report/open-report';
import { ReportTree } from '../report/tree';
import type { Overrides } from '../report/report-variables';
import type { ScreenStack } from '../report/screens/screen-stack';
import { OpenMenu } from '../report/screens/menu';
import type { Screen } from '../report/screens/screen';
import { usualMode } from '../report/usual-mode';
import type { ReportMode } from '../report/view';
import { unknownMaster } from '../runtime/collections/origins';
import type { Runtime } from '../runtime/runtime';
import { Fault } from '../syntax/diagnostic';
import { equals } from '../values/compare';
import { toNumber, toText } from '../values/convert';
import { nameKey } from '../values/names';
import type { Value } from '../values/value';
import { screensOf } from './screens';
import { alteredKinds, likelyKind } from './voucher-kinds';

/** Splits `Type: name`. Without a colon the type is empty. */
function typed(text: string): [type: string, name: string] {
  const at = text.indexOf(':');
  return [text.slice(0, Math.max(0, at)).trim(), text.slice(at + 1).trim()];
}

const all = ({ books }: Runtime, type: string, childOf?: string): readonly DataObject[] =>
  books.gather({ type, childOf, belongsTo: true }, () => books.period) ?? [];

/** The object that `Ledger: Cash` or `Voucher: Sales 12` means. A voucher's type may be left out, and the latest is taken. */
function objectNamed(text: string, runtime: Runtime): DataObject {
  const [type, name] = typed(text);
  const isCalled = (voucher: DataObject): boolean => {
    const number = toText(voucher.value('vouchernumber'));
    return [number, toText(voucher.value('vouchertypename')) + number].some((each) => equals(each, name));
  };
  const object =
    runtime.books.find(type, name) ??
    (nameKey(type) === 'voucher' ? all(runtime, type).findLast(isCalled) : undefined);
  if (object) return object;
  throw new Fault(
    'no-object',
    `There is no object "${text}".`,
    undefined,
    'Write it as in "Ledger: Cash" or "Voucher: Sales 12".',
  );
}

/** A standard report takes its subject from a variable such as LedgerName, and would be empty for a wrong name. */
function checkMasterNames(overrides: Overrides, { books }: Runtime): void {
  for (const [key, value] of overrides) {
    const type = key.endsWith('name') ? books.type(key.slice(0, -'name'.length)) : undefined;
    const [table, name] = [type && books.store.tables.get(type), toText(value)];
    if (!table || isTopLevel(table, name) || table.find(name)) continue;
    throw unknownMaster(name, table.type.name, [table]);
  }
}

/** What Tally's screens of each family of names are about. All the rest are about a voucher. */
const SUBJECTS = [
  [/^(?:mstled|led|mst)/, 'Ledger'],
  [/^(?:stki|stockitem|ssitem)/, 'Stock Item'],
  [/^(?:cmp|company)/, 'Company'],
  [/^vtyp/, 'Voucher Type'],
] as const;
const ITEM_LINES = /invinfo|invdetails|^(?:stk)?vch.*batch|^sjdetails/;

/** The latest sale and its party and item make the likeliest subjects. */
function likelyObject(key: string, runtime: Runtime): DataObject | undefined {
  const { books, program } = runtime;
  const unavailable = (['part', 'line', 'form'] as const).flatMap((type) =>
    program.ownNames(type).filter((each) => each.unavailable),
  );
  const family = unavailable.some((each) => each.key === key) ? key : (unavailable[0]?.key ?? '');
  const type = SUBJECTS.find(([start]) => start.test(family))?.[1] ?? 'Voucher';
  const sale = all(runtime, 'Voucher', books.reservedName('Voucher Type', 'Sales')).at(-1);
  if (type === 'Voucher') return sale ?? all(runtime, type).at(-1) ?? books.company;
  const mention = type === 'Ledger' ? sale?.value('partyledgername') : sale?.value('vouchertypename');
  return books.find(type, toText(mention)) ?? all(runtime, type)[0];
}

/** For a report that takes any voucher, the kinds whose forms the program alters. It opens on one of those. */
export function kindsFor(report: Definition | undefined, { program }: Runtime): string[] {
  const [type, name] = report?.last(REPORT_OBJECT)?.args ?? [];
  return type?.kind === 'word' && type.key === 'voucher' && !name ? alteredKinds(program) : [];
}

function alteredVoucher(report: Definition, runtime: Runtime): DataObject | undefined {
  return kindsFor(report, runtime)
    .map((kind) => all(runtime, 'Voucher', runtime.books.reservedName('Voucher Type', kind)).at(-1))
    .find(Boolean);
}

/** The variables of the library's Std Preview. */
function previewOf(kind: 'part' | 'line', name: string, object: DataObject | undefined): [string, Value][] {
  const isVoucher = object?.type.key === 'voucher';
  return [
    ['stdpiece', name],
    ['stdpiecetype', typeName(kind)],
    ['stdontype', object?.type.name ?? 'Company'],
    ['stdonname', isVoucher ? `ID:${toNumber(object.value('masterid'))}` : (object?.value('name') ?? '')],
    ['stdeachitem', ITEM_LINES.test(nameKey(name))],
  ];
}

/** One of the library's entry screens makes an object, unless it is given one or is about the company. */
function entryMode(report: Definition, isGiven: boolean, { program }: Runtime): ReportMode | undefined {
  const isEntry = ENTRY_SCREENS.some((name) => nameKey(name) === report.key);
  if (!isEntry || !program.isLibraryFile(report.range.file)) return undefined;
  return isGiven || report.last(REPORT_OBJECT)?.key === 'company' ? 'alter' : 'create';
}

/** `subject` names the object to open it on. */
export function screenNamed(
  wanted: string,
  subject: string | undefined,
  stack: ScreenStack,
  overrides: Overrides,
): Screen {
  const { runtime } = stack;
  const { program, system } = runtime;
  const key = nameKey(wanted);
  const object = subject === undefined ? undefined : objectNamed(subject, runtime);
  const [report, menu] = [program.definition('report', key), program.definition('menu', key)];
  if (report) {
    if (program.isLibraryFile(report.range.file)) checkMasterNames(overrides, runtime);
    const isEntry = key === 'voucher' && program.isLibraryFile(report.range.file);
    const on = object ?? (isEntry ? undefined : alteredVoucher(report, runtime));
    if (isEntry && !overrides.has('svvouchertype'))
      system.variable('svvouchertype')?.set(runtime.books.reservedName('Voucher Type', likelyKind(program)));
    const caller = on ? system.at(on) : system;
    const mode = entryMode(report, on !== undefined, runtime) ?? usualMode(program, key);
    return new OpenReport(new ReportTree(report, { mode, caller, overrides }));
  }
  if (menu) return new OpenMenu(stack, menu, system.scope);

  const [type, name] = typed(wanted);
  const [kind, preview] = [definitionType(nameKey(type)), program.definition('report', 'stdpreview')];
  const piece = (kind === 'part' || kind === 'line') && program.definition(kind, nameKey(name));
  if (piece && preview) {
    const settings = previewOf(kind, piece.name, object ?? likelyObject(piece.key, runtime));
    return new OpenReport(
      new ReportTree(preview, {
        mode: 'display',
        caller: system,
        overrides: new Map([...overrides, ...settings]),
      }),
    );
  }
  const hint = didYouMean(
    wanted,
    screensOf(program).map((each) => each.name),
  );
  throw new Fault('unknown-report', `There is no report or menu named "${wanted}".`, undefined, hint);
}
