/** The `$$` functions that ask about the report around a formula. */
import type { Example } from '../program/example';
import type { Frame } from '../runtime/frame';
import { against } from '../runtime/functions/objects';
import type { FunctionRecord } from '../runtime/records';
import { formula, named, optional, rest } from '../syntax/slots';
import type { Range } from '../syntax/source';
import { compare } from '../values/compare';
import { toLogical, toText } from '../values/convert';
import { decimal } from '../values/decimal';
import { nameKey } from '../values/names';
import { isEmpty, type Value } from '../values/value';
import { Box } from './boxes/box';
import { inColumn } from './boxes/columns';
import { FieldBox } from './boxes/field';
import { LineBox } from './boxes/line';
import { copyAround } from './operation/stops';
import { ScreenStack } from './screens/screen-stack';
import { ReportTree } from './tree';
import type { ReportMode } from './view';

export const boxOf = ({ place }: Frame): Box | undefined => (place instanceof Box ? place : undefined);

/** The nearest repeated line's copy. */
const copyOf = (frame: Frame): LineBox['copy'] => copyAround(boxOf(frame))?.copy;

const rows =
  '[#Part: Example]\nRepeat: Example: Few\nTotal: N\n[#Line: Example]\nFields: N\n[Field: N]\nSet As: $Name\nInvisible: Yes\n[Collection: Few]\nList Name: 5, 7';
const overRows = (formula: string, shows: string): Example => ({ formula, shows, given: rows });
const columns =
  '[#Report: Example]\nRepeat: Size\n[#Line: Example]\nRepeat: Example\n[Variable: Size]\nRepeat: Sizes\n[Collection: Sizes]\nList Name: "L", "M"';
const overColumns = (formula: string, shows: string): Example => ({ formula, shows, given: columns });

/** A running formula that reaches back one line at a time is worked forward once it is this deep. */
const REACH_BACK_DEPTH = 60;

export function previousLine(frame: Frame): LineBox | undefined {
  const [copy, field] = [copyOf(frame), boxOf(frame)];
  if (!copy || copy.index === 0) return undefined;
  const { repetition, index } = copy;
  if (field instanceof FieldBox && frame.runtime.budget.depth === REACH_BACK_DEPTH) {
    const valueAt = (at: number) =>
      repetition.line(at).fieldNamed(field.written.key, field.column?.index)?.value;
    for (let earlier = 0; earlier < index; earlier++) valueAt(earlier);
  }
  return repetition.line(index - 1);
}

function sumFunction(
  name: string,
  help: string,
  shows: string,
  total: (box: Box, key: string, range: Range) => Value,
): FunctionRecord {
  return {
    name,
    slots: [named('field')],
    help,
    example: overRows(`$$${name}:N`, shows),
    compile:
      ({ runtime, range, args: [field] }) =>
      (frame) => {
        const box = boxOf(frame);
        return box ? total(box, runtime.key(field, frame), range) : null;
      },
  };
}

/** The values that a variable takes across the report's columns. */
function columnValues(name: Value | undefined, frame: Frame): Value[] {
  const key = nameKey(typeof name === 'string' ? name : '');
  const values = frame.columnScopes
    .flatMap((scope) => scope.variables.get(key) ?? [])
    .map(({ value }) => value);
  return (values.length > 0 ? values : [frame.variable(key)?.value ?? null]).sort(compare);
}

const MODES: readonly [string, readonly ReportMode[], Example][] = [
  ['Display', ['display'], { shows: 'Yes', prints: ['No'] }],
  ['Create', ['create'], { statements: 'Create: Example', shows: 'Yes' }],
  ['Alter', ['alter'], { statements: 'Alter: Example', shows: 'Yes' }],
  ['Edit', ['create', 'alter'], { statements: 'Alter: Example', shows: 'Yes' }],
  ['Print', ['print'], { shows: 'No', prints: ['Yes'] }],
  ['Export', ['export'], { shows: 'No', exports: ['xml', '<EXAMPLE>Yes</EXAMPLE>'] }],
];

export const REPORT_FUNCTIONS: readonly FunctionRecord[] = [
  sumFunction(
    'Total',
    'The sum of a field across its line or down its part, whichever lists it under Total.',
    '12\n12',
    (box, key, range) => box.report.totals.total(box, key, range),
  ),
  {
    ...sumFunction(
      'SameUnitTotal',
      'As $$Total, but blank if the quantities have unlike units, or one has no unit. This function is our own.',
      '',
      (box, key, range) => box.report.totals.total(box, key, range, true),
    ),
    example: {
      formula: '$$SameUnitTotal:N',
      given: `${rows}\n[#Field: N]\nType: Quantity\nSet As: $$AsQty:($Name + " Nos")`,
      shows: '12 Nos\n12 Nos',
    },
  },
  sumFunction(
    'SubTotal',
    'The running sum of a field, down to and including this line.',
    '5\n12',
    (box, key, range) => box.report.totals.running(box, key, true, range),
  ),
  sumFunction(
    'PrevTotal',
    'The running sum of a field, down to the line before this one.',
    '\n5',
    (box, key, range) => box.report.totals.running(box, key, false, range),
  ),
  {
    name: 'HiddenTotal',
    slots: [named('field'), optional(named('part'))],
    help: 'The sum of a field over the lines that the user has removed or filtered out: of a named part, of those above this repeated line, or else of the part that $$Total sums. This function is our own.',
    example: { ...overRows('$$HiddenTotal:N', '5'), given: `${rows}\nSearch Key: $Name`, keys: 'Alt+R' },
    compile:
      ({ runtime, range, args: [field, part] }) =>
      (frame) => {
        const box = boxOf(frame);
        return (
          box?.report.totals.hidden(box, runtime.key(field, frame), runtime.key(part, frame), range) ?? null
        );
      },
  },
  {
    name: 'Line',
    slots: [],
    help: 'The number of this copy of a repeated line, from 1.',
    example: overRows('$$Line', '1\n2'),
    call(_, frame) {
      const line = boxOf(frame)?.enclosing(LineBox);
      return decimal(line ? (copyOf(frame)?.index ?? line.parent.children.indexOf(line)) + 1 : 0);
    },
  },
  {
    name: 'IsLastLine',
    slots: [],
    help: 'Whether this is the last copy of a repeated line.',
    example: overRows('$$IsLastLine', 'No\nYes'),
    call(_, frame) {
      const copy = copyOf(frame);
      return !!copy && copy.index === copy.repetition.count - 1;
    },
  },
  {
    name: 'PrevLine',
    slots: [formula('value')],
    help: 'Evaluates a formula on the copy of the line before this one.',
    example: overRows('$$PrevLine:#N', '\n5'),
    compile:
      ({ runtime, args: [term] }) =>
      (frame) => {
        const [line, box] = [previousLine(frame), boxOf(frame)];
        const twin =
          box instanceof FieldBox ? line?.fieldNamed(box.written.key, box.column?.index) : undefined;
        return line ? runtime.value(term, (twin ?? line).frame) : null;
      },
  },
  {
    name: 'Column',
    slots: [],
    help: 'The number of this column of a repeated field, from 1.',
    example: overColumns('$$Column', '1,2'),
    call: (_, frame) => decimal((boxOf(frame)?.enclosing(FieldBox)?.column?.index ?? -1) + 1),
  },
  {
    name: 'NumSets',
    slots: [],
    help: "The number of columns that the report's repeat variables make.",
    example: overColumns('$$NumSets', '2,2'),
    call: (_, frame) => decimal(frame.columnScopes.length || 1),
  },
  {
    name: 'SetAutoColumns',
    slots: [rest(named('variable'))],
    help: 'Whether the repeat variables have made columns. They do so by themselves, so nothing needs to call this.',
    example: overColumns('$$SetAutoColumns:Size', 'Yes,Yes'),
    call: (_, frame) => frame.columnScopes.length > 0,
  },
  {
    name: 'InAnyColumn',
    slots: [formula('condition')],
    help: "Whether a condition holds in any of the report's columns, or as it stands if there are none. This function is our own.",
    example: overColumns('$$InAnyColumn:(##Size = "M") AND NOT $$InAnyColumn:(##Size = "S")', 'Yes,Yes'),
    compile:
      ({ runtime, args: [condition] }) =>
      (frame) => {
        const { columnScopes } = frame;
        return columnScopes.length > 0
          ? columnScopes.some((column) => runtime.holds(condition, inColumn(frame, column)))
          : runtime.holds(condition, frame);
      },
  },
  {
    name: 'IsCommon',
    slots: [named('variable')],
    help: 'Whether a variable has the same value in every column.',
    example: overColumns('$$IsCommon:SVToDate AND NOT $$IsCommon:Size', 'Yes,Yes'),
    call: ([name], frame) =>
      columnValues(name, frame).every((value, _, [first = null]) => compare(value, first) === 0),
  },
  ...(['Low', 'High'] as const).map((end): FunctionRecord => ({
    name: `${end}Value`,
    slots: [named('variable')],
    help: `The ${end === 'Low' ? 'least' : 'greatest'} value of a variable across the columns.`,
    example: overColumns(`$$${end}Value:Size`, end === 'Low' ? 'L,L' : 'M,M'),
    call: ([name], frame) => columnValues(name, frame).at(end === 'Low' ? 0 : -1) ?? null,
  })),
  {
    name: 'IsBlankLine',
    slots: [optional(named('field'))],
    help: 'Whether the fields of this line are all empty, or one field in every column. Tally lacks it.',
    example: {
      formula: '$$IsBlankLine:Other',
      given: `${rows}\n[#Line: Example]\nFields: Other\n[#Field: Other]\nSet As: If $$Line = 1 Then "" Else "B"`,
      shows: 'Yes,\nNo,B',
    },
    call([name], frame) {
      const fields = boxOf(frame)?.enclosing(LineBox)?.fields ?? [];
      return fields
        .filter(({ written }) => !name || written.key === nameKey(toText(name)))
        .every((field) => field.leaves.every(({ value }) => isEmpty(value)));
    },
  },
  {
    name: 'ExplodeLevel',
    slots: [],
    help: 'How many explosions deep the line lies.',
    example: {
      formula: '$$ExplodeLevel',
      shows: '0\n1',
      given: '[#Line: Example]\nExplode: Example: $$ExplodeLevel < 1',
    },
    call: (_, frame) => decimal(boxOf(frame)?.enclosing(LineBox)?.explodeLevel ?? 0),
  },
  {
    name: 'KeyExplode',
    slots: [],
    help: 'Whether the user has expanded this line, with Shift+Enter.',
    example: {
      formula: '$$KeyExplode',
      given: `${rows}\n[#Line: Example]\nExplode: Other: $$KeyExplode`,
      keys: 'Down Shift+Enter',
      shows: 'No\nYes\nOther',
    },
    call(_, frame) {
      const line = boxOf(frame)?.enclosing(LineBox);
      return line?.report.state.exploded.has(line) ?? false;
    },
  },
  against(
    'LineObject',
    "Evaluates a formula against the line's object, from a field that repeats over others.",
    overRows('$$LineObject:$Name', '5\n7'),
    (frame) => boxOf(frame)?.enclosing(LineBox)?.object,
  ),
  against(
    'Owner',
    'Evaluates a formula against the owner of the current object, or else the object of the element around.',
    {
      formula: '$$CollectionField:($$CollectionField:($$Owner:$$Type):1:AllLedgerEntries):1:Voucher',
      shows: 'Voucher',
    },
    (frame) =>
      frame.object?.original.owner ??
      boxOf(frame)?.ancestry.find(({ object }) => object !== frame.object)?.object ??
      frame.requestor?.object,
  ),
  against(
    'ExplodeOwner',
    'Evaluates a formula against the object of the line that this part is exploded from.',
    {
      formula: '$$ExplodeOwner:$Name',
      shows: '\nCash',
      given:
        '[#Report: Example]\nObject: Ledger: "Cash"\n[#Line: Example]\nExplode: Example: $$ExplodeLevel < 1',
    },
    (frame) =>
      boxOf(frame)?.ancestry.find(
        ({ written, parent }) => written.type === 'part' && parent instanceof LineBox,
      )?.parent?.object,
  ),
  {
    name: 'ReportObject',
    slots: [formula('value')],
    help: "Evaluates a formula against the report's object.",
    example: {
      formula: '$$ReportObject:$Name',
      shows: 'Cash\nCash',
      given: `${rows}\n[#Report: Example]\nObject: Ledger: "Cash"`,
    },
    compile({ runtime, args: [term] }) {
      const evaluate = runtime.formula(term);
      return (frame) => {
        const inner = frame.at(boxOf(frame)?.report.root.object ?? null);
        inner.keyContext = frame;
        return evaluate(inner);
      };
    },
  },
  ...MODES.map(([name, modes, example]): FunctionRecord => ({
    name: `In${name}Mode`,
    slots: [],
    help: `Whether the report is open to ${name.toLowerCase()}.`,
    example: { formula: `$$In${name}Mode`, ...example },
    call: (_, frame) => modes.some((mode) => mode === boxOf(frame)?.report.mode),
  })),
  {
    name: 'ContextKeyword',
    slots: [optional(formula('of the parent')), optional(formula('definition name'))],
    help: 'The title of this report or menu, or of the one that opened it; or the name of its definition.',
    example: { formula: '$$ContextKeyword:No:Yes', shows: 'Example' },
    call([ofParent, byName], frame) {
      const own = ReportTree.of(frame) ?? ScreenStack.of(frame).top;
      const screen = (toLogical(ofParent) ? own?.beneath : undefined) ?? own;
      return (toLogical(byName) ? screen?.name : screen?.title) ?? null;
    },
  },
];
